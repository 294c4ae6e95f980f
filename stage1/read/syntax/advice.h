// What the author is likely to have meant by a lexeme that does not fit.
#ifndef PARSUNA_READ_SYNTAX_ADVICE_H
#define PARSUNA_READ_SYNTAX_ADVICE_H

#include "read/syntax/place.h"

typedef struct Advice {
    const char *expected; // NULL if it is the lexeme that is out of place, and nothing is missing.
    const char *help;     // May be NULL.
} Advice;

Advice advice_for(Place place, int previous_kind, int found_kind);

#endif
