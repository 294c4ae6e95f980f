// The `word` of a grammar.js: the token for names, out of which tree-sitter picks the keywords.
#ifndef PARSUNA_EMIT_TREE_SITTER_WORD_H
#define PARSUNA_EMIT_TREE_SITTER_WORD_H

#include "lexer/lexer.h"

// Returns NULL if there are no keywords, or if a word would change how they are lexed.
const Declaration *word_find(Arena *arena, const Grammar *grammar, const Dfa *dfa);

#endif
