// The lines of a stretch of text.
#ifndef PARSUNA_TOOLS_TEST_LINES_H
#define PARSUNA_TOOLS_TEST_LINES_H

#include "base/source.h"
#include "base/vec.h"

typedef struct Line {
    Span span;        // Without its `\n` or `\r\n`.
    size_t next;      // Where the next line starts.
    const char *text; // A copy, without the blanks at its end.
} Line;

typedef VEC(Line) Lines;

Lines lines_split(Arena *arena, Span span);

// Whether it is more than blanks and a comment.
bool line_holds_tree(Line line);

#endif
