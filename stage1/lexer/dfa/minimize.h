// Hopcroft's minimization.
#ifndef PARSUNA_LEXER_DFA_MINIMIZE_H
#define PARSUNA_LEXER_DFA_MINIMIZE_H

#include "lexer/dfa/draft.h"

// Returns for each state a number below their count, which equivalent states share. A state that
// can reach no accept is equivalent to DFA_DEAD.
Numbers minimize_states(Arena *arena, const Dfa *draft);

#endif
