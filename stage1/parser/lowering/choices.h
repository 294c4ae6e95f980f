// What choices.c and branches.c share.
#ifndef PARSUNA_PARSER_LOWERING_CHOICES_H
#define PARSUNA_PARSER_LOWERING_CHOICES_H

#include "parser/lowering/lowering.h"

// Gathers one row.
typedef struct LoweredEdges LoweredEdges;

typedef struct Walk {
    Lowering *lowering;
    Arena *scratch;
    Entries entries;
    uint32_t otherwise;
    GapType gap;         // Before the token.
    bool heeds_gap;      // The row may be another after another gap.
    LoweredEdges *edges; // NULL until one is lowered.
} Walk;

static inline uint32_t choice_of(ChoiceType type, size_t index) {
    return (uint32_t)index * CHOICE_TYPES + type;
}

// The choice for a first token that does not settle the decision by itself.
uint32_t choices_lower_edge(Walk *walk, const Decision *decision, Edge edge);

// The choice for one token, on a path that has begun.
uint32_t choices_lower_path(Walk *walk, Path path, uint32_t token);

// The same for several tokens, as an array by token.
const uint32_t *choices_lower_tokens(Walk *walk, Path path, Bitset tokens);

// tests.c
// The choice for a token at a test that it does not settle by itself.
uint32_t choices_lower_test(Walk *walk, Path path, uint32_t token);

// The choice that goes by the gap, among one for each. It is just that one if they are the same.
uint32_t choices_by_gap(Lowering *lowering, const uint32_t *choices);

#endif
