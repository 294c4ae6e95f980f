// Under `@antlr;`, a skip token that can be empty changes the mode where no other token matches.
#ifndef PARSUNA_LEXER_EMPTY_SKIPS_H
#define PARSUNA_LEXER_EMPTY_SKIPS_H

#include "lexer/lexicons.h"

// By lexicon: the kind of that token, or 0.
Numbers empty_skips_find(Arena *arena, Lexicons lexicons, Declarations tokens);

#endif
