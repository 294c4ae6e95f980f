#include "base/output.h"

#include <errno.h>
#include <string.h>

#include "base/path.h"
#include "base/system/system.h"

// A file's new contents, under another name in its folder, so that one rename puts them in place.
typedef struct Draft {
    const char *path; // NULL when there is none.
    const char *target;
} Draft;

typedef struct Batch {
    Arena *arena;
    const OutputFile *files;
    size_t count;
    const char *failure;
} Batch;

// The functions below that return false leave the cause in errno.

static bool make_folders(Arena *arena, const char *path) {
    for (size_t length = path_root_length(path); path[length]; length++) {
        if (!path_is_separator(path[length])) {
            continue;
        }
        const char *folder = string_copy(arena, path, length);
        bool is_there = system_entry_kind(folder) != ENTRY_NONE;
        if (!is_there && !system_make_folder(folder) && errno != EEXIST) {
            return false;
        }
    }
    return true;
}

static bool write_and_close(int descriptor, const OutputFile *file) {
    if (descriptor < 0) {
        return false;
    }
    if (system_write_all(descriptor, file->bytes, file->length)) {
        return system_close(descriptor);
    }
    int cause = errno;
    system_close(descriptor);
    errno = cause;
    return false;
}

// Another process may be writing to the same folder, so a name that is taken is passed over.
static int create_draft(Arena *arena, Draft *draft, size_t number) {
    const char *folder = path_folder(arena, draft->target);
    for (;; number++) {
        const char *name = string_format(arena, ".parsuna-%zu.tmp", number);
        const char *path = path_join(arena, folder, name);
        int descriptor = system_open(path, ACCESS_CREATE);
        if (descriptor >= 0 || errno != EEXIST) {
            draft->path = descriptor >= 0 ? path : NULL;
            return descriptor;
        }
    }
}

static bool is_special(EntryKind kind) {
    return kind == ENTRY_FOLDER || kind == ENTRY_SPECIAL;
}

static bool write_draft(Arena *arena, const OutputFile *file, Draft *draft, size_t number) {
    EntryKind kind = system_entry_kind(file->path);
    if (is_special(kind)) {
        return true;
    }
    bool exists = kind == ENTRY_FILE;
    if (exists ? !system_may_write(file->path)
               : errno != ENOENT || !make_folders(arena, file->path)) {
        return false;
    }
    const char *real = system_real_path(arena, file->path);
    draft->target = real ? real : file->path;
    int descriptor = create_draft(arena, draft, number);
    if (exists && descriptor >= 0) {
        system_copy_rights(descriptor, file->path);
    }
    return write_and_close(descriptor, file);
}

static const char *describe_failure(Arena *arena, const OutputFile *file) {
    return string_format(arena, "cannot write `%s`: %s", file->path, strerror(errno));
}

// A device or a pipe must not be replaced, and a folder fails here with the right cause.
static const char *write_special_files(Arena *arena, const OutputFile *files, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (is_special(system_entry_kind(files[i].path)) &&
            !write_and_close(system_open(files[i].path, ACCESS_WRITE), &files[i])) {
            return describe_failure(arena, &files[i]);
        }
    }
    return NULL;
}

static const char *replace_all(Arena *arena, const OutputFile *files, Draft *drafts, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!write_draft(arena, &files[i], &drafts[i], i)) {
            return describe_failure(arena, &files[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (drafts[i].path && !system_rename(drafts[i].path, drafts[i].target)) {
            return describe_failure(arena, &files[i]);
        }
        drafts[i].path = NULL;
    }
    return NULL;
}

// It leaves no draft behind, if nothing interrupts it.
static void write_regular_files(void *context) {
    Batch *batch = context;
    Draft *drafts = ARENA_ARRAY(batch->arena, Draft, batch->count);
    batch->failure = replace_all(batch->arena, batch->files, drafts, batch->count);
    for (size_t i = 0; i < batch->count; i++) {
        if (drafts[i].path) {
            system_remove(drafts[i].path);
        }
    }
}

const char *output_write_all(Arena *arena, const OutputFile *files, size_t count) {
    Batch batch = {arena, files, count, write_special_files(arena, files, count)};
    if (!batch.failure) {
        system_run_uninterrupted(write_regular_files, &batch);
    }
    return batch.failure;
}

const char *output_write(Arena *arena, const char *path, const char *bytes, size_t length) {
    return output_write_all(arena, &(OutputFile){path, bytes, length}, 1);
}
