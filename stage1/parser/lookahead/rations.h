// Shares out one work budget among the decisions that order settles. Those in rules that much of
// the grammar leads to, such as expressions and names, are made most often, and get most.
#ifndef PARSUNA_PARSER_LOOKAHEAD_RATIONS_H
#define PARSUNA_PARSER_LOOKAHEAD_RATIONS_H

#include "parser/automaton/automaton.h"

typedef struct Claim {
    Decision *decision;
    uint32_t weight;
} Claim;

typedef struct Rations {
    VEC(Claim) claims; // The lightest first, so that what they leave over goes to the heaviest.
    uint64_t weight_left;
    size_t work_left;
} Rations;

Rations rations_new(const Automaton *automaton, Decision *const *decisions, size_t count);

// The work that the next claim may spend. Claims are served in their order.
size_t rations_offer(const Rations *rations, Claim claim);
void rations_charge(Rations *rations, Claim claim, size_t work);

#endif
