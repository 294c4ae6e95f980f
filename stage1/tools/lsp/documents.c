#include "tools/lsp/documents.h"

#include <string.h>

#include "tools/lsp/positions.h"
#include "tools/lsp/uri.h"

static void splice(Document *document, size_t start, size_t end, const char *text, size_t length) {
    Arena arena = {0};
    size_t rest = document->length - end;
    char *spliced = ARENA_ARRAY(&arena, char, start + length + rest + 1);
    memcpy(spliced, document->text, start);
    memcpy(spliced + start, text, length);
    memcpy(spliced + start + length, document->text + end, rest);
    arena_free(&document->text_arena);
    document->text_arena = arena;
    document->text = spliced;
    document->length = start + length + rest;
}

Document *document_new(const char *uri, const char *text, size_t length) {
    Arena arena = {0};
    Document *document = ARENA_NEW(&arena, Document);
    document->uri = string_copy(&arena, uri, strlen(uri));
    document->path = uri_to_path(&arena, uri);
    document->identity = path_identity(&arena, document->path);
    document->arena = arena;
    document->text = "";
    splice(document, 0, 0, text, length);
    return document;
}

void document_free(Document *document) {
    Arena arena = document->arena;
    arena_free(&document->text_arena);
    arena_free(&arena);
}

static bool read_range(const Document *document, const Value *range, size_t *start, size_t *end) {
    Arena scratch = {0};
    const Locator *locator = positions_locator(&scratch, document->text, document->length);
    bool is_valid = positions_read(locator, value_get(range, "start"), start) &&
                    positions_read(locator, value_get(range, "end"), end) && *start <= *end;
    arena_free(&scratch);
    return is_valid;
}

bool document_change(Document *document, const Value *change) {
    const Value *text = value_get(change, "text");
    const Value *range = value_get(change, "range");
    bool is_whole = !range || value_is(range, VALUE_NULL);
    size_t start = 0;
    size_t end = document->length;
    if (!value_is(text, VALUE_STRING) || !(is_whole || read_range(document, range, &start, &end))) {
        return false;
    }
    splice(document, start, end, text->text, text->length);
    return true;
}

Document *documents_with_uri(Document *first, const char *uri) {
    while (first && strcmp(first->uri, uri) != 0) {
        first = first->next;
    }
    return first;
}

Document *documents_with_identity(Document *first, const char *identity) {
    while (first && strcmp(first->identity, identity) != 0) {
        first = first->next;
    }
    return first;
}
