#include "base/folder.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/interner.h"
#include "base/text.h"

bool folder_is_at(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_is_itself_at(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

const char *folder_list(Arena *arena, const char *path, Strings *entries) {
    DIR *folder = opendir(path);
    if (!folder) {
        return string_format(arena, "cannot read `%s`: %s", path, strerror(errno));
    }
    const char *separator = path[strlen(path) - 1] == '/' ? "" : "/";
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        if (entry->d_name[0] != '.') {
            VEC_PUSH(arena, entries,
                     string_format(arena, "%s%s%s", path, separator, entry->d_name));
        }
    }
    closedir(folder);
    strings_sort(entries);
    return NULL;
}

static bool is_first_visit(Interner *visited, const struct stat *status) {
    uint64_t identity[] = {(uint64_t)status->st_dev, (uint64_t)status->st_ino};
    bool is_new = false;
    interner_add(visited, identity, sizeof identity, &is_new);
    return is_new;
}

// An entry that cannot be examined counts as a file, so that reading it tells what is wrong.
static const char *add_files(Interner *visited, const char *path, Strings *files) {
    Arena *arena = visited->arena;
    struct stat status;
    if (stat(path, &status) != 0 || S_ISREG(status.st_mode)) {
        VEC_PUSH(arena, files, path);
        return NULL;
    }
    if (!S_ISDIR(status.st_mode) || !is_first_visit(visited, &status)) {
        return NULL;
    }
    Strings entries = {0};
    const char *fault = folder_list(arena, path, &entries);
    for (size_t i = 0; !fault && i < entries.count; i++) {
        fault = add_files(visited, entries.items[i], files);
    }
    return fault;
}

const char *folder_list_files(Arena *arena, const char *path, Strings *files) {
    return add_files(&(Interner){.arena = arena}, path, files);
}
