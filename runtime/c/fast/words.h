// Tells keywords from names by their whole text, with one probe of a hash table.
#ifndef PSN_FAST_WORDS_H_INCLUDED
#define PSN_FAST_WORDS_H_INCLUDED

#include <stdint.h>
#include <string.h>

#include "../host/hints.h"

enum {
    MAX_WORD_LENGTH = 16
};

// Texts are two little-endian numbers, padded with zeros. One matches if `text | folds` is spelled.
typedef struct {
    uint64_t low, high, low_folds, high_folds;
    uint32_t kind;
} Keyword;

typedef struct {
    const Keyword *keywords; // The first matches nothing. The second matches all, with kind 0.
    const uint16_t *slots;
    uint64_t folds, high_factor, multiplier;
    uint32_t bits;
    uint32_t name_kind;
    uint64_t long_filter; // A word that is too long for the table is a name unless its bit is set.
} Words;

ALWAYS_INLINE uint64_t load_eight(const uint8_t *bytes) {
    uint64_t number = 0;
#ifdef IS_LITTLE_ENDIAN
    memcpy(&number, bytes, sizeof number);
#else
    for (int i = 0; i < 8; i++) {
        number |= (uint64_t)bytes[i] << 8 * i;
    }
#endif
    return number;
}

// Returns 0 if the DFA must tell. MAX_WORD_LENGTH bytes may be read, whatever the length.
ALWAYS_INLINE uint32_t kind_of_word(const Words *words, const uint8_t *text, size_t length) {
    static const uint8_t masks[2 * MAX_WORD_LENGTH] = {255, 255, 255, 255, 255, 255, 255, 255,
                                                       255, 255, 255, 255, 255, 255, 255, 255};
    if (RARELY(length > MAX_WORD_LENGTH)) {
        uint64_t bit = (load_eight(text) | 0x2020202020202020U) * 0x9E3779B97F4A7C15U >> 58;
        return (words->long_filter >> bit & 1) ? 0 : words->name_kind;
    }
    const uint8_t *mask = masks + MAX_WORD_LENGTH - length;
    uint64_t low = load_eight(text) & load_eight(mask);
    uint64_t high = load_eight(text + 8) & load_eight(mask + 8);
    uint64_t hash =
        ((low | words->folds) + (high | words->folds) * words->high_factor) * words->multiplier;
    const Keyword *keyword = &words->keywords[words->slots[hash >> (64 - words->bits)]];
    uint64_t difference = ((low | keyword->low_folds) ^ keyword->low) |
                          ((high | keyword->high_folds) ^ keyword->high);
    return difference == 0 ? keyword->kind : words->name_kind;
}

#endif
