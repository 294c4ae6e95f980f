#include "base/path.h"

#include <string.h>

#include "base/ascii.h"
#include "base/system/system.h"

bool path_is_separator(char byte) {
    return byte == '/' || (byte == '\\' && system_has_windows_paths());
}

bool path_has_drive(const char *path) {
    return ascii_is_letter(path[0]) && path[1] == ':' && system_has_windows_paths();
}

static const char *after_part(const char *path) {
    while (*path && !path_is_separator(*path)) {
        path++;
    }
    return *path ? path + 1 : path;
}

size_t path_root_length(const char *path) {
    if (path_has_drive(path)) {
        return strlen("C:") + path_is_separator(path[strlen("C:")]);
    }
    if (!path_is_separator(path[0])) {
        return 0;
    }
    bool has_server = path_is_separator(path[1]) && system_has_windows_paths();
    return has_server ? (size_t)(after_part(after_part(path + strlen("//"))) - path) : 1;
}

bool path_is_absolute(const char *path) {
    return path_root_length(path) > 0;
}

const char *path_name(const char *path) {
    const char *root_end = path + path_root_length(path);
    const char *name = path + strlen(path);
    while (name > root_end && !path_is_separator(name[-1])) {
        name--;
    }
    return name;
}

bool path_has_extension(const char *path, const char *extension) {
    const char *ending = strrchr(path, '.');
    while (ending && *ending && (char)ascii_to_lower(*ending) == *extension) {
        ending++;
        extension++;
    }
    return ending && !*ending && !*extension;
}

const char *path_folder(Arena *arena, const char *path) {
    size_t root_length = path_root_length(path);
    size_t length = (size_t)(path_name(path) - path);
    while (length > root_length && path_is_separator(path[length - 1])) {
        length--;
    }
    return string_copy(arena, path, length);
}

const char *path_join(Arena *arena, const char *folder, const char *name) {
    size_t length = strlen(folder);
    bool is_bare_drive = length == strlen("C:") && path_has_drive(folder);
    bool is_open = length == 0 || is_bare_drive || path_is_separator(folder[length - 1]);
    return string_format(arena, "%s%s%s", folder, is_open ? "" : "/", name);
}

const char *path_with_slashes(Arena *arena, const char *path) {
    Text plain = {.arena = arena};
    for (; *path; path++) {
        text_add_char(&plain, (char)(path_is_separator(*path) ? '/' : *path));
    }
    return text_string(&plain);
}
