// Searches for a multiplier under which few keywords share a slot, and mostly none do.
#include <string.h>

#include "emit/fast/words.h"

enum {
    SLOTS_PER_KEYWORD = 8,
    MOST_HASHES = 200000, // In the whole search.
};

static size_t slot_of(const Words *words, const Keyword *keyword) {
    uint64_t low = keyword->spelling[0] | words->hash_folds;
    uint64_t high = keyword->spelling[1] | words->hash_folds;
    return (size_t)(((low + high * words->high_factor) * words->multiplier) >>
                    (64 - words->hash_bits));
}

// Returns how many keywords found their slot taken.
static size_t fill_slots(Words *words) {
    size_t collisions = 0;
    memset(words->slots.items, 0, words->slots.count * sizeof *words->slots.items);
    for (size_t i = 0; i < words->keywords.count; i++) {
        uint32_t *slot = &words->slots.items[slot_of(words, &words->keywords.items[i])];
        words->keywords.items[i].next = *slot;
        collisions += *slot != 0;
        *slot = (uint32_t)i + 1;
    }
    return collisions;
}

static void choose_hashed_bits(Words *words) {
    for (size_t i = 0; i < words->keywords.count; i++) {
        const Keyword *keyword = &words->keywords.items[i];
        if (keyword->folds[0] | keyword->folds[1]) {
            words->hash_folds = 0x2020202020202020U;
        }
        if (keyword->spelling[1]) {
            words->high_factor = 3;
        }
    }
}

void words_hash(Arena *arena, Words *words) {
    while ((size_t)1 << words->hash_bits < words->keywords.count * SLOTS_PER_KEYWORD) {
        words->hash_bits++;
    }
    words->slots = numbers_zeroed(arena, (size_t)1 << words->hash_bits);
    choose_hashed_bits(words);

    const uint64_t golden_ratio = 0x9E3779B97F4A7C15U;
    uint64_t best = golden_ratio;
    size_t fewest = SIZE_MAX;
    words->multiplier = golden_ratio;
    for (size_t work = 0; work < MOST_HASHES && fewest > 0; work += words->keywords.count) {
        size_t collisions = fill_slots(words);
        if (collisions < fewest) {
            fewest = collisions;
            best = words->multiplier;
        }
        words->multiplier *= golden_ratio;
    }
    words->multiplier = best;
    words->shares_slots = fill_slots(words) > 0;
}
