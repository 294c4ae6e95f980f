// Accepts a token before its lookahead is decided, wherever that cannot be wrong.
//
// With `IF = "if" (?!'a'..'z')` and `NAME = 'a'..'z'+`, the state after `if` may accept IF at once:
// if a letter follows, the longer NAME wins anyway. So most lookaheads need no `back`.
#ifndef PARSUNA_LEXER_DFA_EARLY_ACCEPT_H
#define PARSUNA_LEXER_DFA_EARLY_ACCEPT_H

#include "lexer/dfa/draft.h"

void early_accept_apply(Arena *arena, Dfa *draft);

#endif
