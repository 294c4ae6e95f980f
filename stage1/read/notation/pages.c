#include "read/notation/pages.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"

static bool has_markdown_ending(const char *path) {
    return file_has_extension(path, ".md") || file_has_extension(path, ".markdown");
}

static bool is_folder(const char *path, bool follows_link) {
    struct stat status;
    return (follows_link ? stat : lstat)(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool pages_are_at(const char *path) {
    return has_markdown_ending(path) || is_folder(path, true);
}

static const char *list_folder(Arena *arena, const char *path, Strings *folders, Strings *pages) {
    DIR *folder = opendir(path);
    if (!folder) {
        return string_format(arena, "cannot read `%s`: %s", path, strerror(errno));
    }
    const char *separator = path[strlen(path) - 1] == '/' ? "" : "/";
    for (const struct dirent *entry; (entry = readdir(folder));) {
        const char *inner = string_format(arena, "%s%s%s", path, separator, entry->d_name);
        bool is_hidden = entry->d_name[0] == '.';
        if (!is_hidden && is_folder(inner, false)) {
            VEC_PUSH(arena, folders, inner);
        } else if (!is_hidden && has_markdown_ending(inner)) {
            VEC_PUSH(arena, pages, inner);
        }
    }
    closedir(folder);
    return NULL;
}

static int compare_paths(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

const char *pages_list(Arena *arena, const char *path, Strings *pages) {
    Strings folders = {0};
    Strings *first = is_folder(path, true) ? &folders : pages;
    VEC_PUSH(arena, first, path);
    const char *fault = NULL;
    while (!fault && folders.count > 0) {
        fault = list_folder(arena, VEC_POP(&folders), &folders, pages);
    }
    if (pages->count > 1) {
        qsort(pages->items, pages->count, sizeof *pages->items, compare_paths);
    }
    return fault;
}
