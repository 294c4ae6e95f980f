// Which tokens compete in a scan.
#ifndef PARSUNA_LEXER_LEXICONS_H
#define PARSUNA_LEXER_LEXICONS_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "lexer/tables.h"

// Each lexicon is a rising list of token kinds.
typedef VEC(Numbers) Lexicons;

// One for each mode, then for its variants in other contexts, then for each contextual token alone.
// `contexts`, whose tables go in `arena`, says which is which. Returns none after an error.
Lexicons lexicons_find(Arena *arena, const Grammar *grammar, Contexts *contexts,
                       Diagnostics *diagnostics);

// Those, and then each of them again without its irregular tokens.
Lexicons lexicons_add_regular(Arena *arena, Lexicons lexicons, Declarations tokens);

#endif
