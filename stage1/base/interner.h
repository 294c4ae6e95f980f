// Numbers distinct byte strings from 0, in the order in which they are first seen.
// With a vector beside it, an interner is a hash map whose order never varies.
#ifndef PARSUNA_BASE_INTERNER_H
#define PARSUNA_BASE_INTERNER_H

#include <stdbool.h>

#include "base/vec.h"

typedef struct InternedKey {
    const void *bytes; // A copy that is aligned for any type, with a NUL after it.
    size_t size;
    uint32_t hash;
} InternedKey;

// Ready for use once `arena` is set.
typedef struct Interner {
    Arena *arena;
    VEC(InternedKey) keys; // By number.
    Numbers slots;         // Open addressing: a key's number plus 1, or 0 in a free slot.
} Interner;

#define INTERNER_ABSENT UINT32_MAX

// Returns the key's number. `is_new`, unless NULL, tells whether this call added the key.
uint32_t interner_add(Interner *interner, const void *key, size_t size, bool *is_new);
uint32_t interner_add_numbers(Interner *interner, Numbers key, bool *is_new);
uint32_t interner_add_string(Interner *interner, const char *key, bool *is_new);

// For an interner that serves as a set: these return whether the key is new.
bool interner_insert(Interner *interner, const void *key, size_t size);
bool interner_insert_string(Interner *interner, const char *key);
bool interner_insert_address(Interner *interner, const void *address);

// Returns the key's number, or INTERNER_ABSENT.
uint32_t interner_find(const Interner *interner, const void *key, size_t size);
uint32_t interner_find_string(const Interner *interner, const char *key);

// A view, not to be changed, of a key that was added as numbers.
Numbers interner_numbers(const Interner *interner, uint32_t number);

#endif
