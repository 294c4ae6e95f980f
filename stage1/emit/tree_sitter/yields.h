// Which rules can match no tokens, and which can match some.
#ifndef PARSUNA_EMIT_TREE_SITTER_YIELDS_H
#define PARSUNA_EMIT_TREE_SITTER_YIELDS_H

#include "grammar/grammar.h"

typedef struct Yield {
    bool can_be_empty, can_take_tokens;
    bool is_used; // By a rule.
} Yield;

// By declaration index.
const Yield *yields_find(Arena *arena, const Grammar *grammar);

// `known` is by declaration index.
Yield yield_of(const Yield *known, const Expr *expr);

#endif
