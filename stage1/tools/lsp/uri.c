#include "tools/lsp/uri.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

// NULL unless the URI names a local file.
static const char *encoded_path(const char *uri) {
    static const char *const starts[] = {"file://localhost/", "file:///", "file:/"};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++) {
        if (starts_with(uri, starts[i]) && uri[strlen(starts[i])] != '/') {
            return uri + strlen(starts[i]) - 1;
        }
    }
    return NULL;
}

static bool is_escape(const char *text) {
    return text[0] == '%' && strspn(text + 1, "0123456789ABCDEFabcdef") >= 2;
}

const char *uri_to_path(Arena *arena, const char *uri) {
    const char *rest = encoded_path(uri);
    if (!rest) {
        return string_copy(arena, uri, strlen(uri));
    }
    Text path = {.arena = arena};
    while (*rest) {
        if (is_escape(rest)) {
            text_add_char(&path, (char)strtol((char[]){rest[1], rest[2], '\0'}, NULL, 16));
            rest += strlen("%00");
        } else {
            text_add_char(&path, *rest++);
        }
    }
    return text_string(&path);
}

static bool is_unreserved(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           (byte >= '0' && byte <= '9') || strchr("/-._~", byte);
}

const char *uri_from_path(Arena *arena, const char *path) {
    Text uri = {.arena = arena};
    text_add(&uri, "file://");
    for (; *path; path++) {
        if (is_unreserved(*path)) {
            text_add_char(&uri, *path);
        } else {
            text_add_format(&uri, "%%%02X", (unsigned)(unsigned char)*path);
        }
    }
    return text_string(&uri);
}

static void drop_last_part(Text *path) {
    while (path->length > 0 && path->bytes[--path->length] != '/') {
    }
}

static const char *without_dots(Arena *arena, const char *path) {
    Text plain = {.arena = arena};
    while (*path) {
        size_t length = strcspn(path, "/");
        if (length == 2 && starts_with(path, "..")) {
            drop_last_part(&plain);
        } else if (length > 1 || (length == 1 && *path != '.')) {
            text_add_char(&plain, '/');
            text_add_bytes(&plain, path, length);
        }
        path += length + (path[length] == '/');
    }
    return text_string(&plain);
}

const char *path_identity(Arena *arena, const char *path) {
    char *real = realpath(path, NULL);
    const char *identity = without_dots(arena, real ? real : path);
    free(real);
    return identity;
}
