#include "tools/lsp/unit.h"

#include <string.h>

#include "base/encoding.h"
#include "base/path.h"
#include "read/read.h"
#include "tools/lsp/positions.h"
#include "tools/lsp/uri.h"

typedef struct Reading {
    Unit *unit;
    Document *documents;
} Reading;

static bool take_from_editor(Arena *arena, File *file, const Document *document, const char *path,
                             FileFault *fault) {
    Text text = {.arena = arena};
    text_add_bytes(&text, document->text, document->length);
    file->as_typed = encoding_decode(path, &text, &fault->message);
    file->source = file->as_typed ? encoding_with_line_feeds(arena, file->as_typed) : NULL;
    file->uri = string_copy(arena, document->uri, strlen(document->uri));
    file->locator = positions_locator(arena, document->text, document->length);
    file->mark_length = file->source ? document->length - file->source->length : 0;
    return file->source != NULL;
}

static bool take_from_disk(Arena *arena, File *file, const char *path, FileFault *fault) {
    if (!path_is_absolute(path)) {
        fault->message = "cannot import into a file that has no folder: save it first";
        return false;
    }
    file->source = read_load_file(NULL, arena, path, fault);
    if (file->source) {
        file->uri = uri_from_path(arena, file->identity);
        file->locator = positions_locator(arena, file->source->text, file->source->length);
    }
    return file->source != NULL;
}

static const Source *load(void *context, Arena *arena, const char *path, FileFault *fault) {
    const Reading *reading = context;
    const char *identity = path_identity(arena, path);
    const File *known = unit_file(reading->unit, identity);
    if (known) {
        return known->source;
    }
    VEC_PUSH(arena, &reading->unit->sought, identity);
    File *file = ARENA_NEW(arena, File);
    file->identity = identity;
    const Document *document = documents_with_identity(reading->documents, identity);
    if (document ? take_from_editor(arena, file, document, path, fault)
                 : take_from_disk(arena, file, path, fault)) {
        file->words = words_read(arena, file->source);
        VEC_PUSH(arena, &reading->unit->files, file);
    }
    return file->source;
}

Unit *unit_read(Document *documents, const char *path) {
    Arena first = {0};
    Unit *unit = ARENA_NEW(&first, Unit);
    unit->arena = first;
    Arena *arena = unit->diagnostics.arena = &unit->arena;
    Reading reading = {unit, documents};
    FileFault fault = {0};
    const Source *source = load(&reading, arena, string_copy(arena, path, strlen(path)), &fault);
    if (!source) {
        unit_free(unit);
        return NULL;
    }
    Loader loader = {load, &reading};
    unit->compilation.grammar = read_grammar_with(arena, source, loader, &unit->diagnostics);
    unit->compilation.grammar->name = "grammar";
    return unit;
}

void unit_compile(Unit *unit) {
    if (!unit->is_compiled) {
        Grammar *grammar = unit->compilation.grammar;
        unit->compilation = compile_grammar(&unit->arena, grammar, &unit->diagnostics);
        unit->is_compiled = true;
    }
}

void unit_free(Unit *unit) {
    if (unit) {
        Arena arena = unit->arena;
        arena_free(&arena);
    }
}

bool unit_depends_on(const Unit *unit, const char *identity) {
    return string_index(identity, unit->sought.items, unit->sought.count) < unit->sought.count;
}

const File *unit_file(const Unit *unit, const char *identity) {
    for (size_t i = 0; i < unit->files.count; i++) {
        if (strcmp(unit->files.items[i]->identity, identity) == 0) {
            return unit->files.items[i];
        }
    }
    return NULL;
}

const File *unit_file_of(const Unit *unit, Span span) {
    for (size_t i = 0; i < unit->files.count; i++) {
        if (unit->files.items[i]->source == span.source) {
            return unit->files.items[i];
        }
    }
    return NULL;
}

const Declaration *unit_declaration(const Unit *unit, const char *name) {
    Declarations declarations = unit->compilation.grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        if (strcmp(declarations.items[i]->name, name) == 0) {
            return declarations.items[i];
        }
    }
    return NULL;
}

Value *file_range(Arena *arena, const File *file, Span span) {
    return positions_range(arena, file->locator, span.start + file->mark_length,
                           span.end + file->mark_length);
}

Value *file_location(Arena *arena, const File *file, Span span) {
    Value *location = value_object(arena);
    value_set_string(location, "uri", file->uri);
    value_set(location, "range", file_range(arena, file, span));
    return location;
}

Value *file_text_edit(Arena *arena, const File *file, Span span, Value *new_text) {
    Value *edit = value_object(arena);
    value_set(edit, "range", file_range(arena, file, span));
    value_set(edit, "newText", new_text);
    return edit;
}
