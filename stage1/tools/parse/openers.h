// Follows the open rules and brackets, to show what a missing token would have closed.
#ifndef PARSUNA_TOOLS_PARSE_OPENERS_H
#define PARSUNA_TOOLS_PARSE_OPENERS_H

#include "grammar/grammar.h"
#include "runtime/c/include/parser.h"

typedef struct Opener {
    const Declaration *declaration; // A rule, or a token that holds an opening bracket.
    psn_Span span;
} Opener;

typedef struct Brackets Brackets;

typedef struct Openers {
    Arena *arena;
    const Grammar *grammar;
    const Brackets *brackets; // By token kind.
    VEC(Opener) stack;
} Openers;

Openers openers_new(Arena *arena, const Grammar *grammar);
void openers_follow(Openers *openers, const psn_Event *event);

// Returns NULL unless the error says that a closing token is expected.
const Opener *openers_find(const Openers *openers, const psn_Error *error);

#endif
