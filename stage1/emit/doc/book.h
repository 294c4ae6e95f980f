// The pieces of documentation that go into the Markdown of a book.
#ifndef PARSUNA_EMIT_DOC_BOOK_H
#define PARSUNA_EMIT_DOC_BOOK_H

#include "base/text.h"
#include "emit/doc/page.h"

// What stands in the place of a `grammar` block.
void doc_write_book_block(Text *out, const Page *page, Declarations productions);

// Every production, by category. Its names lead to each other, not to their chapters.
void doc_write_book_summary(Text *out, const Page *page);

// The style sheet and the script that the two need, once in a chapter.
void doc_write_book_assets(Text *out);

#endif
