// The states of the canonical LR(1) automaton, which are those that tree-sitter finds conflicts in.
#ifndef PARSUNA_EMIT_TREE_SITTER_STATES_H
#define PARSUNA_EMIT_TREE_SITTER_STATES_H

#include "emit/tree_sitter/productions.h"

enum {
    STATES_MAX_WORK = 100000000,
    STATES_MAX_MEMORY = 300 << 20,
};

typedef struct Entry {
    uint32_t item;
    uint32_t lookaheads; // The number of a set of token kinds.
} Entry;

typedef VEC(Entry) Entries;

// A state is its kernel: the entries that have passed a symbol, in the order of their items.
typedef struct States {
    Interner kernels, lookahead_sets;
    bool is_complete; // Else a limit was passed.
} States;

States states_build(Arena *arena, const Productions *productions);

// Views, not to be changed.
Entries states_kernel(const States *states, size_t state);
Bitset states_lookaheads(const States *states, Entry entry);

#endif
