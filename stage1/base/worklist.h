// The work that is left on the way to a fixed point: a queue of small numbers, with none twice.
#ifndef PARSUNA_BASE_WORKLIST_H
#define PARSUNA_BASE_WORKLIST_H

#include "base/bitset.h"
#include "base/vec.h"

typedef struct Worklist {
    Arena *arena;
    Numbers queue;
    size_t taken;
    Bitset waiting;
} Worklist;

// For numbers below `capacity`.
Worklist worklist_new(Arena *arena, size_t capacity);

// These pass over a number that is waiting already. One that has been taken may come again.
void worklist_add(Worklist *worklist, size_t number);
void worklist_add_all(Worklist *worklist, Numbers numbers);

bool worklist_is_empty(const Worklist *worklist);

// The one that has waited longest.
uint32_t worklist_take(Worklist *worklist);

#endif
