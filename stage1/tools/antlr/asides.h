// Comments and dropped code, as the lines of `//` comments.
#ifndef PARSUNA_TOOLS_ANTLR_ASIDES_H
#define PARSUNA_TOOLS_ANTLR_ASIDES_H

#include "tools/antlr/antlr.h"

// Into the order of the text.
void asides_sort(Asides *asides);

// What comes after the `//` in each line.
Strings aside_lines(Arena *arena, Aside aside);

// The text of the comments that stand directly above the span, or NULL.
const char *asides_describe(Arena *arena, Asides asides, Span below);

#endif
