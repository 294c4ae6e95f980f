// The automata of the irregular tokens, as tables for the engine's matcher.
#ifndef PARSUNA_LEXER_IRREGULAR_H
#define PARSUNA_LEXER_IRREGULAR_H

#include "lexer/lexicons.h"
#include "lexer/pattern/nfa.h"

bool irregular_has_any(Declarations tokens);

// The DFA was built for what lexicons_add_regular made of these. It keeps only their own starts.
void irregular_describe(Arena *arena, Dfa *dfa, const Nfa *nfa, Lexicons lexicons,
                        Declarations tokens);

#endif
