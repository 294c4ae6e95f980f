// Tokens that do not match what their author meant them to.
#ifndef PARSUNA_LEXER_LINTS_H
#define PARSUNA_LEXER_LINTS_H

#include "lexer/linter.h"

void lints_report(const Linter *linter);

#endif
