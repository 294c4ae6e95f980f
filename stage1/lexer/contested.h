// The tokens in whose place the parser may have to try a contextual one.
#ifndef PARSUNA_LEXER_CONTESTED_H
#define PARSUNA_LEXER_CONTESTED_H

#include "grammar/grammar.h"
#include "lexer/tables.h"

// Sets `is_contested` in the tokens.
void contested_mark(const Dfa *dfa, Declarations tokens);

#endif
