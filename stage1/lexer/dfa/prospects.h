// What may still come of a scan in each state.
#ifndef PARSUNA_LEXER_DFA_PROSPECTS_H
#define PARSUNA_LEXER_DFA_PROSPECTS_H

#include "grammar/grammar.h"
#include "lexer/dfa/draft.h"

// Sets `is_last` and `unfinished`.
void prospects_describe(Arena *arena, Dfa *dfa, InverseTransitions inverse, Declarations tokens);

// The states from which some input ends the scan with no further accept.
Bitset prospects_find_stops(Arena *arena, const Dfa *dfa, InverseTransitions inverse);

#endif
