// A tree as a corpus writes it: `(member key: (STRING) (value))`.
#ifndef PARSUNA_TOOLS_TEST_OUTLINE_H
#define PARSUNA_TOOLS_TEST_OUTLINE_H

#include <stdbool.h>

#include "base/diagnostics.h"

// The nodes that stand for faults. The last two have an argument: `(MISSING ")")`.
#define OUTLINE_ERROR "ERROR"
#define OUTLINE_MISSING "MISSING"
#define OUTLINE_UNEXPECTED "UNEXPECTED"

typedef struct OutlineNode {
    size_t depth;
    const char *field; // "" for none.
    const char *name;
    const char *argument; // As written; "" for none.
    size_t start, end;    // Offsets in the input, if the node comes from a parse.
} OutlineNode;

// Each node comes before its children. There may be several roots.
typedef VEC(OutlineNode) Outline;

// `;` begins a comment. Returns false after an error.
bool outline_read(Arena *arena, Span text, Outline *outline, Diagnostics *diagnostics);

// Where the comment begins in a line of a tree; NULL if it has none.
const char *outline_find_comment(const char *line);

bool outline_has_fields(Outline outline);

// How many nodes the two have in common at their start.
size_t outline_count_alike(Outline first, Outline second);

bool outline_equals(Outline first, Outline second);

// One node a line, with no line ends.
Strings outline_format(Arena *arena, Outline outline);

#endif
