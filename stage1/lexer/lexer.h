// Token patterns become one minimal DFA for each mode.
#ifndef PARSUNA_LEXER_LEXER_H
#define PARSUNA_LEXER_LEXER_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "lexer/tables.h"

// Returns NULL after an error, or if the checks have found the tokens unsound.
const Dfa *lexer_build(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

// The DFA of a grammar that has only this token, as its kind 1. Needs a grammar that lexer_build
// has passed. Returns NULL if a limit is passed.
const Dfa *lexer_build_alone(Arena *arena, const Grammar *grammar, const Declaration *token);

#endif
