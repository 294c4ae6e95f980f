// Reads the `grammar` blocks of Markdown pages into the model. See doc/notation.md.
#ifndef PARSUNA_READ_NOTATION_NOTATION_H
#define PARSUNA_READ_NOTATION_NOTATION_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "read/notation/markdown.h"

typedef struct NotationBlock {
    const Fence *fence;
    Declarations productions;
} NotationBlock;

typedef struct NotationPage {
    const Source *source;
    const Markdown *markdown;
    VEC(NotationBlock) blocks;
} NotationPage;

// Adds the page's productions to the grammar, which may hold those of other pages.
NotationPage read_notation(Arena *arena, Grammar *grammar, const Source *source, Dialect dialect,
                           Diagnostics *diagnostics);

#endif
