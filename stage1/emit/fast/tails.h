// Straight runs of statements that end in a jump. Runs with the same ending share its code.
#ifndef PARSUNA_EMIT_FAST_TAILS_H
#define PARSUNA_EMIT_FAST_TAILS_H

#include "base/interner.h"
#include "base/text.h"

// A statement, and all that follows it.
typedef struct Tail {
    uint32_t statement;
    uint32_t rest;      // A tail's number plus 1, or 0 after the jump.
    uint32_t use_count; // As the rest of another.
    bool is_target;     // Some other code jumps here.
} Tail;

typedef struct Tails {
    Arena *arena;
    Interner statements, keys;
    VEC(Tail) tails;
} Tails;

Tails tails_new(Arena *arena);

// Returns a jump to code that runs the statements. Only runs of one group share code.
const char *tails_add(Tails *tails, Strings statements, uint32_t group);

void tails_write(Text *code, const Tails *tails);

#endif
