// Rewrites the Markdown of one chapter.
#ifndef PARSUNA_TOOLS_MDBOOK_CHAPTER_H
#define PARSUNA_TOOLS_MDBOOK_CHAPTER_H

#include "emit/doc/catalog.h"
#include "tools/mdbook/book.h"

// Adds the chapter with its blocks rendered, its summary filled in, and link definitions after it.
void chapter_rewrite(Text *out, const Book *book, const Chapter *chapter, const Catalog *catalog);

#endif
