// The tokens at which errors were found. An Error event tells only what was expected.
#ifndef PARSUNA_TOOLS_PARSE_CULPRITS_H
#define PARSUNA_TOOLS_PARSE_CULPRITS_H

#include "grammar/grammar.h"
#include "tools/parse/window.h"

typedef struct Culprits {
    Arena *arena;
    const Grammar *grammar;
    VEC(psn_Culprit) pending; // Their Errors may be held back.
    size_t first;
} Culprits;

// As a psn_CulpritFn.
void culprits_add(void *context, psn_Culprit culprit);

// What stands where an Error is, as in "NAME `x`"; NULL if that is not known. Errors come in order.
const char *culprits_describe(Culprits *culprits, Window *window, Arena *arena, psn_Pos start);

#endif
