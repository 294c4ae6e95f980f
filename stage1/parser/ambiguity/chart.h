// All the ways to parse some tokens: where a routine can end, from each state at each token.
// Order, cuts and `@greedy` play no part.
#ifndef PARSUNA_PARSER_AMBIGUITY_CHART_H
#define PARSUNA_PARSER_AMBIGUITY_CHART_H

#include "base/interner.h"
#include "base/pair_map.h"
#include "parser/automaton/automaton.h"

// Tokens that are no skips, and then TOKEN_EOF.
typedef struct Sentence {
    Numbers kinds;
    Numbers gaps; // A GapType for the skips before each.
} Sentence;

// A state, and how many tokens have been taken.
typedef struct Item {
    uint32_t state, position;
} Item;

typedef struct Chart {
    const Automaton *automaton;
    Sentence sentence;
    Interner sets; // Of positions, rising.
    PairMap ends;  // By item: a number in `sets`.
    VEC(Item) pending;
    Numbers draft;
    size_t work;
} Chart;

Chart chart_new(Arena *arena, const Automaton *automaton, Sentence sentence);

// The positions, rising, at which the item's routine can end.
Numbers chart_ends(Chart *chart, Item item);

// After that, its answers mean nothing.
bool chart_is_full(const Chart *chart);

#endif
