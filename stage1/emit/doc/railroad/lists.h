// Finds the lists in a sequence, which a diagram draws as one loop with the separator on its way
// back: `x (SEP x)*` and `(x SEP)* x`. Both x and SEP may be several items, and SEP may be none.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_LISTS_H
#define PARSUNA_EMIT_DOC_RAILROAD_LISTS_H

#include "grammar/expr.h"

// Items of a sequence: a list, or else an element alone that stands once.
typedef struct Stretch {
    Exprs element, separator;
    bool is_list;
} Stretch;

typedef VEC(Stretch) Stretches;

// The items of an expression, with inner sequences opened and line breaks left out.
Exprs lists_flatten(Arena *arena, Expr *expr);

Stretches lists_find(Arena *arena, Exprs items);

#endif
