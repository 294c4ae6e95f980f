// The name of the token that a literal in a rule declares.
#ifndef PARSUNA_CHECK_EXPANSION_LITERAL_NAMES_H
#define PARSUNA_CHECK_EXPANSION_LITERAL_NAMES_H

#include "grammar/expr.h"

// It comes from the literal alone, which must not be empty: `KW_IF`, `PLUS_EQUALS`.
const char *literal_name(Arena *arena, const Expr *literal);

#endif
