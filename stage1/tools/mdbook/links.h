// Links from a chapter to the productions of the whole book.
#ifndef PARSUNA_TOOLS_MDBOOK_LINKS_H
#define PARSUNA_TOOLS_MDBOOK_LINKS_H

#include "emit/doc/catalog.h"
#include "tools/mdbook/book.h"

// By the index of a production: the URL of its chapter, with that ending.
const char *const *links_homes(Arena *arena, const Book *book, const Chapter *from,
                               const char *ending);

// Defines `[Name]` and `[grammar-Name]` for each production. Markdown takes the first definition of
// a label, so after the chapter's text these never hide one of its own.
void links_define(Text *out, const Book *book, const Chapter *chapter, const Catalog *catalog);

#endif
