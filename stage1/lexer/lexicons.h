// Which tokens compete in a scan.
#ifndef PARSUNA_LEXER_LEXICONS_H
#define PARSUNA_LEXER_LEXICONS_H

#include "lexer/lexer.h"

// Each lexicon is a rising list of token kinds.
typedef VEC(Numbers) Lexicons;

// One for each mode.
Lexicons lexicons_of_modes(Arena *arena, const Grammar *grammar);

// Those, and then each of them again without its irregular tokens.
Lexicons lexicons_add_regular(Arena *arena, Lexicons lexicons, Declarations tokens);

#endif
