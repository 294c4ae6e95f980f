// What usually replaces a piece of code, going by the words in it.
#ifndef PARSUNA_TOOLS_ANTLR_ADVICE_H
#define PARSUNA_TOOLS_ANTLR_ADVICE_H

#include "base/source.h"

typedef enum CodeRole {
    CODE_RULE_PREDICATE,
    CODE_RULE_ACTION,
    CODE_TOKEN_PREDICATE,
    CODE_TOKEN_ACTION,
} CodeRole;

const char *advice_for_code(CodeRole role, Span code);

#endif
