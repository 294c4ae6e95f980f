// Definitions, references and highlights.
#include "read/import_path.h"
#include "tools/lsp/features/features.h"
#include "tools/lsp/related.h"
#include "tools/lsp/uri.h"

typedef enum Wanted {
    WANT_DECLARATIONS = 1,
    WANT_USES = 2,
    WANT_ALL = WANT_DECLARATIONS | WANT_USES,
} Wanted;

static void add_locations(Value *locations, const File *file, const Word *name, Wanted wanted) {
    for (size_t i = 0; i < file->words.count; i++) {
        const Word *word = &file->words.items[i];
        Wanted sort = word->declares ? WANT_DECLARATIONS : WANT_USES;
        if ((wanted & sort) && word_is_same_name(word, name)) {
            value_push(locations, file_location(locations->arena, file, word->span));
        }
    }
}

static Value *imported_file(const Request *request) {
    const char *written = span_string(request->arena, span_trim(request->word->span, 1, 1));
    const char *path = import_join(request->arena, request->file->source->path, written);
    const File *file = unit_file(request->unit, path_identity(request->arena, path));
    if (!file) {
        return NULL;
    }
    Value *locations = value_array(request->arena);
    value_push(locations, file_location(request->arena, file, (Span){0}));
    return locations;
}

Value *lsp_definition(Request *request) {
    if (!request_is_on_name(request)) {
        return request->word && request->word->role == ROLE_PATH ? imported_file(request) : NULL;
    }
    Value *locations = value_array(request->arena);
    for (size_t i = 0; i < request->unit->files.count; i++) {
        add_locations(locations, request->unit->files.items[i], request->word, WANT_DECLARATIONS);
    }
    return value_count(locations) > 0 ? locations : NULL;
}

Value *lsp_references(Request *request) {
    if (!request_is_on_name(request)) {
        return NULL;
    }
    const Value *context = value_get(request->params, "context");
    Wanted wanted = value_as_bool(value_get(context, "includeDeclaration")) ? WANT_ALL : WANT_USES;
    Value *locations = value_array(request->arena);
    RelatedFiles related = related_files_find(request);
    for (size_t i = 0; i < related.files.count; i++) {
        add_locations(locations, related.files.items[i], request->word, wanted);
    }
    related_files_free(&related);
    return locations;
}

Value *lsp_highlights(Request *request) {
    if (!request_is_on_name(request)) {
        return NULL;
    }
    Value *highlights = value_array(request->arena);
    Words words = request->file->words;
    for (size_t i = 0; i < words.count; i++) {
        if (word_is_same_name(&words.items[i], request->word)) {
            value_set(value_push(highlights, value_object(request->arena)), "range",
                      file_range(request->arena, request->file, words.items[i].span));
        }
    }
    return highlights;
}
