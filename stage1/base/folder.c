#include "base/folder.h"

#include <errno.h>
#include <string.h>

#include "base/interner.h"
#include "base/path.h"
#include "base/system/system.h"

bool folder_is_at(const char *path) {
    return system_entry_kind(path) == ENTRY_FOLDER;
}

bool folder_is_itself_at(const char *path) {
    return folder_is_at(path) && !system_is_link(path);
}

const char *folder_list(Arena *arena, const char *path, Strings *entries) {
    Strings names = {0};
    if (!system_list_folder(arena, path, &names)) {
        return string_format(arena, "cannot read `%s`: %s", path, strerror(errno));
    }
    for (size_t i = 0; i < names.count; i++) {
        if (names.items[i][0] != '.') {
            VEC_PUSH(arena, entries, path_join(arena, path, names.items[i]));
        }
    }
    strings_sort(entries);
    return NULL;
}

static bool is_first_visit(Interner *visited, const char *path) {
    const char *real = system_real_path(visited->arena, path);
    return interner_insert_string(visited, real ? real : path);
}

// An entry that cannot be examined counts as a file, so that reading it tells what is wrong.
static const char *add_files(Interner *visited, const char *path, Strings *files) {
    Arena *arena = visited->arena;
    EntryKind kind = system_entry_kind(path);
    if (kind == ENTRY_NONE || kind == ENTRY_FILE) {
        VEC_PUSH(arena, files, path);
        return NULL;
    }
    if (kind != ENTRY_FOLDER || !is_first_visit(visited, path)) {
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
