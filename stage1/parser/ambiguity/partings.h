// The places at which a second derivation of an input parts from the first.
#ifndef PARSUNA_PARSER_AMBIGUITY_PARTINGS_H
#define PARSUNA_PARSER_AMBIGUITY_PARTINGS_H

#include "parser/ambiguity/chart.h"

typedef struct Parting {
    uint32_t position; // How many tokens come before it.
    const Decision *decision;
    const Alternative *taken, *other;
} Parting;

typedef VEC(Parting) Partings;

// What precedence settles is no parting, and what is no sentence of the rule has none. Returns
// false if the search would take too much memory.
bool partings_find(Arena *arena, const Automaton *automaton, uint32_t rule, Sentence sentence,
                   Partings *partings);

#endif
