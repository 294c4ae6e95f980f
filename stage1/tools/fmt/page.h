// Lines being written. Spaces are added only when text follows them, so no line ends in one.
#ifndef PARSUNA_TOOLS_FMT_PAGE_H
#define PARSUNA_TOOLS_FMT_PAGE_H

#include "base/text.h"
#include "read/syntax/lexeme.h"

enum {
    PAGE_WIDTH = 100
};

typedef struct Page {
    Text *out;
    const char *line_end;
    size_t column;  // Where the next text will stand, from 0.
    size_t written; // The columns of this line that are in `out`.
    bool is_blank;  // Nothing is on this line.
} Page;

// The page ends its lines as the source ends its first.
Page page_new(Text *out, const Source *source);

void page_add(Page *page, const char *bytes, size_t length);

// Makes sure of a space after the text on this line.
void page_space(Page *page);

// Goes to that column of a blank line, which may be this one.
void page_break(Page *page, size_t indent);

// Ends the line, even a blank one.
void page_end_line(Page *page);

// A comment that followed code stays on this line if it can, and any other gets a line of its own.
// Either way the page is left on a blank line, at `indent`.
void page_add_comment(Page *page, Span comment, size_t indent);

#endif
