// A book as mdBook hands it to a preprocessor. Only the content of chapters is ever changed, so
// fields that this does not know go back as they came.
#ifndef PARSUNA_TOOLS_MDBOOK_BOOK_H
#define PARSUNA_TOOLS_MDBOOK_BOOK_H

#include "base/value.h"
#include "read/notation/notation.h"

typedef struct Chapter {
    Value *value;
    const char *stem; // Its URL from the top of the book, less the ending.
    const Source *source;
    NotationPage page; // Set by the caller.
} Chapter;

typedef struct Book {
    Value *value;
    Dialect dialect;
    bool is_searched;      // The renderer makes an index of all the text.
    VEC(Chapter) chapters; // In the order of reading, and without drafts.
} Book;

// Returns false unless the input has the form `[context, book]`.
bool book_open(Book *book, const Value *input);

// The URL of one chapter as seen from another. The ending is ".md" or ".html".
const char *book_url(Arena *arena, const Chapter *from, const Chapter *to, const char *ending);

#endif
