// With `@layout` or `@after`, a line end is a token in some places and a skip in others. A skip
// that takes too much, or too little, would go wrong only on some input.
#ifndef PARSUNA_LEXER_LINE_ENDS_H
#define PARSUNA_LEXER_LINE_ENDS_H

#include "lexer/linter.h"

void line_ends_report(const Linter *linter);

#endif
