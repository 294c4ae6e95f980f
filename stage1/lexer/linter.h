// What the lints of tokens look at.
#ifndef PARSUNA_LEXER_LINTER_H
#define PARSUNA_LEXER_LINTER_H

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

#endif
