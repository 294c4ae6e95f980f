// One case of a corpus.
#ifndef PARSUNA_TOOLS_TEST_CASE_H
#define PARSUNA_TOOLS_TEST_CASE_H

#include <stdbool.h>

#include "grammar/grammar.h"

typedef struct Case {
    const char *name;
    Span name_span;
    Span input;
    Span expected; // From the line after the divider to the next header.
    const Declaration *rule;
    bool is_skipped, wants_error, wants_cst, fails_fast;
} Case;

typedef VEC(Case) Cases;

#endif
