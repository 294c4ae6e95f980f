#include "read/notation/pages.h"

#include "base/folder.h"
#include "base/path.h"

static bool has_markdown_ending(const char *path) {
    return path_has_extension(path, ".md") || path_has_extension(path, ".markdown");
}

bool pages_are_at(const char *path) {
    return has_markdown_ending(path) || folder_is_at(path);
}

static const char *list_folder(Arena *arena, const char *path, Strings *folders, Strings *pages) {
    Strings entries = {0};
    const char *fault = folder_list(arena, path, &entries);
    for (size_t i = 0; i < entries.count; i++) {
        if (folder_is_itself_at(entries.items[i])) {
            VEC_PUSH(arena, folders, entries.items[i]);
        } else if (has_markdown_ending(entries.items[i])) {
            VEC_PUSH(arena, pages, entries.items[i]);
        }
    }
    return fault;
}

const char *pages_list(Arena *arena, const char *path, Strings *pages) {
    Strings folders = {0};
    Strings *first = folder_is_at(path) ? &folders : pages;
    VEC_PUSH(arena, first, path);
    const char *fault = NULL;
    while (!fault && folders.count > 0) {
        fault = list_folder(arena, VEC_POP(&folders), &folders, pages);
    }
    strings_sort(pages);
    return fault;
}
