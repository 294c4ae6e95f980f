// A regular expression for the DFA of one token, by eliminating its states one at a time.
#ifndef PARSUNA_EMIT_TREE_SITTER_ELIMINATION_H
#define PARSUNA_EMIT_TREE_SITTER_ELIMINATION_H

#include "emit/tree_sitter/regex.h"
#include "lexer/lexer.h"

// Matches each text that the token matches before some further input. Fails if that takes too large
// an expression.
bool eliminate_states(Regexes *regexes, const Dfa *dfa, TermId *regex);

#endif
