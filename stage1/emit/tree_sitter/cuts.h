// Cuts, as dynamic precedence.
//
// Of several parses, tree-sitter keeps the one whose dynamic precedences have the greatest sum. So
// an alternative scores less than each cut that parsuna tries before it, and the steps are larger
// in an outer or earlier choice than in those that the choice leads to.
#ifndef PARSUNA_EMIT_TREE_SITTER_CUTS_H
#define PARSUNA_EMIT_TREE_SITTER_CUTS_H

#include "base/interner.h"
#include "emit/tree_sitter/yields.h"
#include "parser/parser.h"

typedef struct Scores {
    Interner alternatives; // Their addresses.
    VEC(int32_t) values;
} Scores;

Scores cuts_score(Arena *arena, const Automaton *automaton, const Yield *yields);

// 0 for most expressions.
int32_t cuts_score_of(const Scores *scores, const Expr *expr);

#endif
