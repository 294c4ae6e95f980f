// Definitions, references and highlights.
#include <string.h>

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

// They may differ in their quotes.
static bool is_same_literal(const char *text, const char *other) {
    size_t i = 0;
    while (text[i] && (text[i] == other[i] || (text[i] == text[0] && other[i] == other[0]))) {
        i++;
    }
    return !text[i] && !other[i];
}

// The tokens whose whole pattern is the literal: a name, `=`, that, and then `;` or actions.
static void add_tokens_of_literal(Value *locations, const File *file, const Word *literal) {
    for (size_t i = 0; i + 3 < file->words.count; i++) {
        const Word *words = &file->words.items[i];
        if (words[0].declares && words[0].role == ROLE_TOKEN && words[2].role == ROLE_LITERAL &&
            words[3].context_after != CONTEXT_TOKEN &&
            is_same_literal(words[2].text, literal->text)) {
            value_push(locations, file_location(locations->arena, file, words[0].span));
        }
    }
}

Value *lsp_definition(Request *request) {
    const Word *word = request->word;
    if (word && word->role == ROLE_PATH) {
        return imported_file(request);
    }
    bool names_token = word && word->role == ROLE_LITERAL && word->context_after != CONTEXT_TOKEN;
    Value *locations = value_array(request->arena);
    for (size_t i = 0; i < request->unit->files.count; i++) {
        if (names_token) {
            add_tokens_of_literal(locations, request->unit->files.items[i], word);
        } else if (request_is_on_name(request)) {
            add_locations(locations, request->unit->files.items[i], word, WANT_DECLARATIONS);
        }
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
