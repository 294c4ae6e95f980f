// Accepts a token before its lookahead is decided, wherever that cannot be wrong.
//
// With `IF = "if" (?!'a'..'z')` and `NAME = 'a'..'z'+`, the state after `if` may accept IF at once:
// if a letter follows, the longer NAME wins anyway. So most lookaheads need no `back`.
#ifndef PARSUNA_LEXER_DFA_HASTEN_H
#define PARSUNA_LEXER_DFA_HASTEN_H

#include "lexer/dfa/draft.h"

void hasten_accepts(Arena *arena, Dfa *draft);

#endif
