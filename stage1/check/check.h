// The checks that need no automaton.
#ifndef PARSUNA_CHECK_CHECK_H
#define PARSUNA_CHECK_CHECK_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

// Resolves names, numbers what the grammar declares, and reports faults.
void check_grammar(Arena *arena, Grammar *grammar, Diagnostics *diagnostics);

#endif
