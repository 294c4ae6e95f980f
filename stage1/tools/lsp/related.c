#include "tools/lsp/related.h"

#include <string.h>

#include "base/path.h"
#include "read/read.h"
#include "tools/lsp/survey.h"

static bool has_imports(const char *path) {
    Arena scratch = {0};
    FileFault fault = {0};
    const Source *source = read_load_file(NULL, &scratch, path, &fault);
    bool has_some = source && strstr(source->text, "@import");
    arena_free(&scratch);
    return has_some;
}

static void add_candidate(const Request *request, RelatedFiles *related, const char *path) {
    Unit *unit = unit_read(request->server->workspace.documents, path);
    if (unit) {
        VEC_PUSH(request->arena, &related->candidates, unit);
    }
}

// Where the editor names no folder, that of the document is searched.
static Strings folders_to_search(const Request *request) {
    Strings folders = request->server->workspace.folders;
    const char *path = request->document->path;
    if (folders.count == 0 && path_is_absolute(path)) {
        VEC_PUSH(request->arena, &folders, path_folder(request->arena, path));
    }
    return folders;
}

static void read_candidates(const Request *request, RelatedFiles *related) {
    for (Document *each = request->server->workspace.documents; each; each = each->next) {
        add_candidate(request, related, each->path);
    }
    Strings paths = survey_grammars(request->arena, folders_to_search(request));
    for (size_t i = 0; i < paths.count; i++) {
        if (has_imports(paths.items[i])) {
            add_candidate(request, related, paths.items[i]);
        }
    }
}

static void add_files(Arena *arena, RelatedFiles *related, const Unit *unit) {
    for (size_t i = 0; i < unit->files.count; i++) {
        if (interner_insert_string(&related->identities, unit->files.items[i]->identity)) {
            VEC_PUSH(arena, &related->files, unit->files.items[i]);
        }
    }
}

static bool mentions(const File *file, const Word *name) {
    for (size_t i = 0; i < file->words.count; i++) {
        if (word_is_same_name(&file->words.items[i], name)) {
            return true;
        }
    }
    return false;
}

static void add_importers(Arena *arena, RelatedFiles *related, const File *file) {
    for (size_t i = 0; i < related->candidates.count; i++) {
        if (unit_file(related->candidates.items[i], file->identity)) {
            add_files(arena, related, related->candidates.items[i]);
        }
    }
}

RelatedFiles related_files_find(const Request *request) {
    RelatedFiles related = {.identities = {.arena = request->arena}};
    read_candidates(request, &related);
    add_files(request->arena, &related, request->unit);
    for (size_t i = 0; i < related.files.count; i++) {
        if (mentions(related.files.items[i], request->word)) {
            add_importers(request->arena, &related, related.files.items[i]);
        }
    }
    return related;
}

void related_files_free(RelatedFiles *related) {
    for (size_t i = 0; i < related->candidates.count; i++) {
        unit_free(related->candidates.items[i]);
    }
}
