// The places at which a second derivation of an input parts from the first.
#ifndef PARSUNA_PARSER_AMBIGUITY_DIVERGENCES_H
#define PARSUNA_PARSER_AMBIGUITY_DIVERGENCES_H

#include "parser/ambiguity/chart.h"

typedef struct Divergence {
    uint32_t position; // How many tokens come before it.
    const Decision *decision;
    const Alternative *taken, *other;
} Divergence;

typedef VEC(Divergence) Divergences;

// What precedence settles is no divergence, and what is no sentence of the rule has none. Returns
// false if the search would take too much memory.
bool divergences_find(Arena *arena, const Automaton *automaton, uint32_t rule, Sentence sentence,
                      Divergences *divergences);

#endif
