// The margins of Markdown lines: the quotes, list items, footnotes and definitions around a line.
#ifndef PARSUNA_READ_NOTATION_CONTAINERS_H
#define PARSUNA_READ_NOTATION_CONTAINERS_H

#include <stdbool.h>

#include "base/vec.h"

enum {
    MARKDOWN_CODE_INDENT = 4 // A line that is indented this far begins nothing but indented code.
};

// What is left of a line, without its line end. The column may lie inside a tab.
typedef struct LineCursor {
    const char *at, *end;
    size_t column;
} LineCursor;

size_t line_indent(LineCursor line);
bool line_is_blank(LineCursor line);

// Passes up to that many columns of blanks.
void line_skip_blanks(LineCursor *line, size_t columns);

typedef struct Container {
    bool is_quote;
    bool needs_break;     // It cannot interrupt a paragraph: an empty item, or one numbered past 1.
    bool is_definition;   // In a definition list.
    size_t width;         // Of the indentation that continues it, unless it is a quote.
    const char *footnote; // The name that it defines, or NULL.
} Container;

typedef VEC(Container) Containers;

// Passes the margins of the open containers that the line continues, and returns their count.
size_t containers_continue(Containers open, LineCursor *line);

// Passes the marker of a new container, if the line has one. `:` is one only if `may_define`.
bool containers_begin(Arena *arena, LineCursor *line, bool may_define, Container *container);

// Whether the line is a thematic break, such as `* * *`.
bool line_is_break(LineCursor line);

// What a line must begin with to continue them all.
const char *containers_margin(Arena *arena, Containers open);

#endif
