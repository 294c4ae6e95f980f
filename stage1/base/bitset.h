// Sets of small numbers. Two sets in one operation have the same capacity.
#ifndef PARSUNA_BASE_BITSET_H
#define PARSUNA_BASE_BITSET_H

#include <stdbool.h>
#include <stdint.h>

#include "base/arena.h"

// A handle: a copy of it names the same set.
typedef struct Bitset {
    uint64_t *words;
    size_t word_count;
} Bitset;

#define BITSET_END UINT32_MAX

// Runs the statement after it for each member, in rising order.
#define BITSET_EACH(member, set)                                                                   \
    for (uint32_t member = bitset_next((set), 0); (member) != BITSET_END;                          \
         (member) = bitset_next((set), (member) + 1))

Bitset bitset_new(Arena *arena, size_t capacity);
Bitset bitset_clone(Arena *arena, Bitset set);

void bitset_add(Bitset set, size_t member);

// Adds the member, and returns whether it is new.
bool bitset_insert(Bitset set, size_t member);

void bitset_remove(Bitset set, size_t member);
void bitset_clear(Bitset set);
bool bitset_has(Bitset set, size_t member);
size_t bitset_count(Bitset set);
bool bitset_is_empty(Bitset set);

// The least member that is `from` or more, or BITSET_END.
uint32_t bitset_next(Bitset set, size_t from);

// Returns whether `set` grew.
bool bitset_unite(Bitset set, Bitset other);
void bitset_intersect(Bitset set, Bitset other);
void bitset_subtract(Bitset set, Bitset other);
bool bitset_overlaps(Bitset set, Bitset other);

#endif
