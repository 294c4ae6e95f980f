// The checks that need no automaton.
#ifndef PARSUNA_CHECK_CHECK_H
#define PARSUNA_CHECK_CHECK_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

// Which automata can be built, so that one run also reports their faults.
typedef struct Soundness {
    bool tokens, rules;
} Soundness;

// Resolves names, numbers what the grammar declares, and reports faults.
Soundness check_grammar(Arena *arena, Grammar *grammar, Diagnostics *diagnostics);

#endif
