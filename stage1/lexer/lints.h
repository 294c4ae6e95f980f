// Tokens that do not match what their author meant them to.
#ifndef PARSUNA_LEXER_LINTS_H
#define PARSUNA_LEXER_LINTS_H

#include "base/bitset.h"
#include "lexer/lexicons.h"
#include "lexer/pattern/shape.h"

typedef struct Linter {
    Arena *arena;
    Diagnostics *diagnostics;
    const Grammar *grammar;
    const Shape *shapes;
    const Dfa *dfa;
    Lexicons lexicons; // By start of the DFA.
    Bitset stops;      // See prospects_find_stops.
    Numbers beaten_by; // See Subsets.
} Linter;

void lints_report(const Linter *linter);

#endif
