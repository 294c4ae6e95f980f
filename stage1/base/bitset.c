#include "base/bitset.h"

#include <string.h>

enum {
    WORD_BITS = 64
};

static uint64_t bit_of(size_t member) {
    return (uint64_t)1 << (member % WORD_BITS);
}

// Adds the bits in pairs, then in fours, then in bytes.
static unsigned count_bits(uint64_t word) {
    word -= (word >> 1) & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + ((word >> 2) & 0x3333333333333333U);
    word = (word + (word >> 4)) & 0x0F0F0F0F0F0F0F0FU;
    return (unsigned)((word * 0x0101010101010101U) >> 56);
}

static unsigned lowest_bit(uint64_t word) {
    return count_bits(~word & (word - 1));
}

Bitset bitset_new(Arena *arena, size_t capacity) {
    size_t word_count = (capacity + WORD_BITS - 1) / WORD_BITS;
    return (Bitset){ARENA_ARRAY(arena, uint64_t, word_count), word_count};
}

Bitset bitset_clone(Arena *arena, Bitset set) {
    return (Bitset){arena_copy(arena, set.words, set.word_count, sizeof(uint64_t)), set.word_count};
}

void bitset_add(Bitset set, size_t member) {
    set.words[member / WORD_BITS] |= bit_of(member);
}

bool bitset_insert(Bitset set, size_t member) {
    bool is_new = !bitset_has(set, member);
    bitset_add(set, member);
    return is_new;
}

void bitset_remove(Bitset set, size_t member) {
    set.words[member / WORD_BITS] &= ~bit_of(member);
}

void bitset_clear(Bitset set) {
    memset(set.words, 0, set.word_count * sizeof *set.words);
}

bool bitset_has(Bitset set, size_t member) {
    return (set.words[member / WORD_BITS] & bit_of(member)) != 0;
}

size_t bitset_count(Bitset set) {
    size_t count = 0;
    for (size_t i = 0; i < set.word_count; i++) {
        count += count_bits(set.words[i]);
    }
    return count;
}

bool bitset_is_empty(Bitset set) {
    return bitset_next(set, 0) == BITSET_END;
}

uint32_t bitset_next(Bitset set, size_t from) {
    uint64_t wanted = ~(bit_of(from) - 1);
    for (size_t i = from / WORD_BITS; i < set.word_count; i++) {
        uint64_t word = set.words[i] & wanted;
        if (word != 0) {
            return (uint32_t)(i * WORD_BITS + lowest_bit(word));
        }
        wanted = UINT64_MAX;
    }
    return BITSET_END;
}

bool bitset_unite(Bitset set, Bitset other) {
    uint64_t added = 0;
    for (size_t i = 0; i < set.word_count; i++) {
        added |= other.words[i] & ~set.words[i];
        set.words[i] |= other.words[i];
    }
    return added != 0;
}

void bitset_intersect(Bitset set, Bitset other) {
    for (size_t i = 0; i < set.word_count; i++) {
        set.words[i] &= other.words[i];
    }
}

void bitset_subtract(Bitset set, Bitset other) {
    for (size_t i = 0; i < set.word_count; i++) {
        set.words[i] &= ~other.words[i];
    }
}

bool bitset_overlaps(Bitset set, Bitset other) {
    for (size_t i = 0; i < set.word_count; i++) {
        if (set.words[i] & other.words[i]) {
            return true;
        }
    }
    return false;
}
