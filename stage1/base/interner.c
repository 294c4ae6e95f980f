#include "base/interner.h"

#include <string.h>

enum {
    FIRST_SLOT_COUNT = 16
};

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 32);
}

static uint32_t hash_bytes(const unsigned char *bytes, size_t size) {
    uint64_t hash = size;
    size_t done = 0;
    for (uint64_t word = 0; size - done >= sizeof word; done += sizeof word) {
        memcpy(&word, bytes + done, sizeof word);
        hash = mix(hash, word);
    }
    for (; done < size; done++) {
        hash = mix(hash, bytes[done]);
    }
    return (uint32_t)mix(hash, 0);
}

static bool keys_equal(const InternedKey *left, const InternedKey *right) {
    return left->hash == right->hash && left->size == right->size &&
           (left->size == 0 || memcmp(left->bytes, right->bytes, left->size) == 0);
}

// The slot that holds the key, or the free one where it belongs.
static uint32_t *find_slot(const Interner *interner, const InternedKey *key) {
    size_t mask = interner->slots.count - 1;
    for (size_t i = key->hash & mask;; i = (i + 1) & mask) {
        uint32_t *slot = &interner->slots.items[i];
        if (*slot == 0 || keys_equal(&interner->keys.items[*slot - 1], key)) {
            return slot;
        }
    }
}

static void grow_slots(Interner *interner) {
    size_t count = interner->slots.count ? interner->slots.count * 2 : FIRST_SLOT_COUNT;
    interner->slots = numbers_zeroed(interner->arena, count);
    for (size_t i = 0; i < interner->keys.count; i++) {
        *find_slot(interner, &interner->keys.items[i]) = (uint32_t)i + 1;
    }
}

static const void *copy_key(Arena *arena, const void *key, size_t size) {
    char *copy = ARENA_ARRAY(arena, char, size + 1);
    if (size > 0) {
        memcpy(copy, key, size);
    }
    return copy;
}

uint32_t interner_add(Interner *interner, const void *key, size_t size, bool *is_new) {
    if (interner->keys.count * 2 >= interner->slots.count) {
        grow_slots(interner);
    }
    InternedKey entry = {key, size, hash_bytes(key, size)};
    uint32_t *slot = find_slot(interner, &entry);
    if (is_new) {
        *is_new = *slot == 0;
    }
    if (*slot == 0) {
        entry.bytes = copy_key(interner->arena, key, size);
        VEC_PUSH(interner->arena, &interner->keys, entry);
        *slot = (uint32_t)interner->keys.count;
    }
    return *slot - 1;
}

uint32_t interner_add_numbers(Interner *interner, Numbers key, bool *is_new) {
    return interner_add(interner, key.items, key.count * sizeof *key.items, is_new);
}

uint32_t interner_add_string(Interner *interner, const char *key, bool *is_new) {
    return interner_add(interner, key, strlen(key), is_new);
}

bool interner_insert(Interner *interner, const void *key, size_t size) {
    bool is_new = false;
    interner_add(interner, key, size, &is_new);
    return is_new;
}

bool interner_insert_string(Interner *interner, const char *key) {
    return interner_insert(interner, key, strlen(key));
}

bool interner_insert_address(Interner *interner, const void *address) {
    return interner_insert(interner, &address, sizeof address);
}

uint32_t interner_find(const Interner *interner, const void *key, size_t size) {
    if (interner->slots.count == 0) {
        return INTERNER_ABSENT;
    }
    InternedKey entry = {key, size, hash_bytes(key, size)};
    uint32_t slot = *find_slot(interner, &entry);
    return slot ? slot - 1 : INTERNER_ABSENT;
}

uint32_t interner_find_string(const Interner *interner, const char *key) {
    return interner_find(interner, key, strlen(key));
}

Numbers interner_numbers(const Interner *interner, uint32_t number) {
    const InternedKey *key = &interner->keys.items[number];
    size_t count = key->size / sizeof(uint32_t);
    return (Numbers){(uint32_t *)key->bytes, count, count};
}
