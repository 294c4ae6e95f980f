// A grammar as it stands in the editor: a main file, its imports, and what is known of them.
#ifndef PARSUNA_TOOLS_LSP_UNIT_H
#define PARSUNA_TOOLS_LSP_UNIT_H

#include "base/locator.h"
#include "parser/compilation.h"
#include "tools/lsp/documents.h"
#include "tools/lsp/words.h"

typedef struct File {
    const char *uri, *identity;
    const Source *source;
    const Source *as_typed; // For an open file: the source with the editor's own line ends.
    const Locator *locator; // Over the editor's text...
    size_t mark_length;     // ...which may have a byte-order mark that the source lacks.
    Words words;
} File;

// Shares no memory with the documents, so it stays valid when they change.
struct Unit {
    Arena arena;       // Holds the unit itself.
    VEC(File *) files; // The main file comes first.
    Strings sought;    // The identities of all the files that it read, or tried to.
    Diagnostics diagnostics;
    bool is_compiled;
    Compilation compilation; // Until it is compiled, only the grammar as read.
};

// Returns NULL if the file is neither open nor readable.
Unit *unit_read(Document *documents, const char *path);
void unit_compile(Unit *unit);
void unit_free(Unit *unit);

bool unit_depends_on(const Unit *unit, const char *identity);

// Each returns NULL if there is none.
const File *unit_file(const Unit *unit, const char *identity);
const File *unit_file_of(const Unit *unit, Span span);
const Declaration *unit_declaration(const Unit *unit, const char *name);

// The protocol's Range, Location and TextEdit, for a span of the file.
Value *file_range(Arena *arena, const File *file, Span span);
Value *file_location(Arena *arena, const File *file, Span span);
Value *file_text_edit(Arena *arena, const File *file, Span span, Value *new_text);

#endif
