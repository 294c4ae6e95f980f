// Shares out one work budget among the decisions that order settles. Those in rules that much of
// the grammar leads to, such as expressions and names, are made most often, and get most.
#ifndef PARSUNA_PARSER_LOOKAHEAD_BUDGET_H
#define PARSUNA_PARSER_LOOKAHEAD_BUDGET_H

#include "parser/automaton/automaton.h"

typedef struct Share {
    Decision *decision;
    uint32_t weight;
} Share;

typedef struct Budget {
    VEC(Share) shares; // The lightest first, so that what they leave over goes to the heaviest.
    uint64_t weight_left;
    size_t work_left;
} Budget;

Budget budget_new(const Automaton *automaton, Decision *const *decisions, size_t count);

// The work that the next share may spend. Shares are served in their order.
size_t budget_offer(const Budget *budget, Share share);
void budget_charge(Budget *budget, Share share, size_t work);

#endif
