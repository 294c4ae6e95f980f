// Counts how often each field occurs in what an expression matches, through its fragments.
#ifndef PARSUNA_EMIT_TYPED_TALLY_H
#define PARSUNA_EMIT_TYPED_TALLY_H

#include "emit/typed/field_map.h"

enum {
    TALLY_MANY = 2
};

typedef struct Occurrences {
    uint32_t field;
    const char *name; // Of the first, as written.
    bool is_certain;  // There is at least one.
    uint32_t most;    // 1, or TALLY_MANY.
    Numbers symbols;  // Rising: token kinds, and rule kinds plus the count of token kinds.

    // The labelled fragment that gives the most of these symbols, or NULL, and how many it gives.
    const Declaration *fragment;
    size_t fragment_size;
} Occurrences;

typedef struct Tally {
    bool can_finish;         // False only while a recursive fragment is being worked out.
    VEC(Occurrences) fields; // In the order in which they are first named.
} Tally;

// Gives a tally for each of the bodies, which are expressions of rules.
const Tally *tally_bodies(Arena *arena, const Grammar *grammar, const FieldMap *map, Exprs bodies);

#endif
