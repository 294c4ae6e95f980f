#include "tools/lsp/uri.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "base/path.h"
#include "base/system/system.h"

// Where the encoded path begins, or 0 unless the URI names a file that has one.
static size_t path_offset(const char *uri) {
    static const char *const starts[] = {"file://localhost/", "file:///", "file:/"};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        if (string_starts_with(uri, starts[i]) && uri[strlen(starts[i])] != '/') {
            return strlen(starts[i]) - 1;
        }
    }
    // Windows has paths for the files of other machines: `//server/share/file`.
    bool has_server = string_starts_with(uri, "file://") && system_has_windows_paths();
    return has_server ? strlen("file:") : 0;
}

static bool is_escape(const char *text) {
    return text[0] == '%' && strspn(text + 1, "0123456789ABCDEFabcdef") >= 2;
}

const char *uri_to_path(Arena *arena, const char *uri) {
    const char *rest = uri + path_offset(uri);
    if (rest == uri) {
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
    const char *decoded = path_with_slashes(arena, text_string(&path));
    return path_has_drive(decoded + 1) ? decoded + 1 : decoded;
}

static bool is_unreserved(char byte) {
    return ascii_is_alphanumeric(byte) || strchr("/-._~", byte);
}

const char *uri_from_path(Arena *arena, const char *path) {
    Text uri = {.arena = arena};
    bool has_server = string_starts_with(path, "//") && system_has_windows_paths();
    text_add(&uri, has_server ? "file:" : "file://");
    if (path_has_drive(path)) {
        text_add_format(&uri, "/%c:", path[0]);
        path += strlen("C:");
    }
    for (; *path; path++) {
        if (is_unreserved(*path)) {
            text_add_char(&uri, *path);
        } else {
            text_add_format(&uri, "%%%02X", (unsigned)(unsigned char)*path);
        }
    }
    return text_string(&uri);
}

static void drop_last_part(Text *path, size_t root_length) {
    while (path->length > root_length && path->bytes[--path->length] != '/') {
    }
}

// Without its last `/`. Editors differ in the letter case of a drive.
static void add_root(Text *plain, const char *path) {
    size_t length = path_root_length(path);
    text_add_bytes(plain, path, length > 0 && path[length - 1] == '/' ? length - 1 : length);
    if (path_has_drive(path)) {
        plain->bytes[0] = (char)ascii_to_upper(path[0]);
    }
}

static const char *without_dots(Arena *arena, const char *path) {
    Text plain = {.arena = arena};
    add_root(&plain, path);
    size_t root_length = plain.length;
    for (path += root_length; *path;) {
        size_t length = strcspn(path, "/");
        if (length == 2 && string_starts_with(path, "..")) {
            drop_last_part(&plain, root_length);
        } else if (length > 1 || (length == 1 && *path != '.')) {
            text_add_char(&plain, '/');
            text_add_bytes(&plain, path, length);
        }
        path += length + (path[length] == '/');
    }
    return text_string(&plain);
}

const char *path_identity(Arena *arena, const char *path) {
    const char *real = system_real_path(arena, path);
    return without_dots(arena, real ? real : path_with_slashes(arena, path));
}
