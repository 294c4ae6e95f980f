// What choices.c and branches.c share.
#ifndef PARSUNA_PARSER_LOWERING_CHOICES_H
#define PARSUNA_PARSER_LOWERING_CHOICES_H

#include "parser/lowering/lowering.h"

// Gathers one row.
typedef struct Walk {
    Lowering *lowering;
    Arena *scratch;
    Entries entries;
    uint32_t otherwise;
} Walk;

static inline uint32_t choice_of(ChoiceType type, size_t index) {
    return (uint32_t)index * CHOICE_TYPES + type;
}

void choices_walk_alternative(Walk *walk, Path path, const Alternative *alternative, Bitset tokens);

// The choice for a first token that does not settle the decision by itself.
uint32_t choices_lower_edge(Walk *walk, const Decision *decision, Edge edge);

#endif
