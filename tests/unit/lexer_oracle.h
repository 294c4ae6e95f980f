// A naive matcher that follows the manual's words, to judge the DFA by.
#ifndef PARSUNA_TESTS_LEXER_ORACLE_H
#define PARSUNA_TESTS_LEXER_ORACLE_H

#include "lexer_support.h"

// The input has fewer than 32 codepoints. Only ASCII letters have cases, and the one property is
// Lu.
Lexeme oracle_scan(const Grammar *grammar, uint32_t mode, Numbers input);

#endif
