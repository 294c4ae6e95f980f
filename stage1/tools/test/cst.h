// A tree in the form that `:cst` asks for: a line for each node, with its range and a leaf's text.
#ifndef PARSUNA_TOOLS_TEST_CST_H
#define PARSUNA_TOOLS_TEST_CST_H

#include "tools/test/outline.h"

// The outline comes from a parse of the input with no error. The lines have no ends.
Strings cst_format(Arena *arena, Outline outline, Span input);

#endif
