// The tokens of a Syntax.
#ifndef PARSUNA_EMIT_TREE_SITTER_TOKENS_H
#define PARSUNA_EMIT_TREE_SITTER_TOKENS_H

#include "emit/tree_sitter/syntax.h"
#include "lexer/lexer.h"

void tokens_translate(Syntax *syntax, Diagnostics *diagnostics);

// The token for identifiers, which most keywords become with one more letter; or NULL.
const Declaration *tokens_find_word(Arena *arena, const Grammar *grammar, const Dfa *dfa);

#endif
