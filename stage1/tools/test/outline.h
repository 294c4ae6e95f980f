// A tree as a corpus writes it: `(member key: (STRING) (value))`.
#ifndef PARSUNA_TOOLS_TEST_OUTLINE_H
#define PARSUNA_TOOLS_TEST_OUTLINE_H

#include <stdbool.h>

#include "base/diagnostics.h"

// The name of the node that stands for an Error event.
#define OUTLINE_ERROR "ERROR"

typedef struct OutlineNode {
    size_t depth;
    const char *field; // "" for none.
    const char *name;
} OutlineNode;

// Each node comes before its children. There may be several roots.
typedef VEC(OutlineNode) Outline;

// `;` begins a comment. Returns false after an error.
bool outline_read(Arena *arena, Span text, Outline *outline, Diagnostics *diagnostics);

bool outline_equals(Outline first, Outline second);

// One node a line, with no line ends.
Strings outline_format(Arena *arena, Outline outline);

#endif
