// Tells keywords from names by their whole text, with one probe of a hash table.
#ifndef PSN_FAST_SCAN_WORDS_H_INCLUDED
#define PSN_FAST_SCAN_WORDS_H_INCLUDED

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "../../host/hints.h"

enum {
    MAX_WORD_LENGTH = 16
};

// Texts are two little-endian numbers, padded with zeros. One matches if `text | folds` is spelled.
typedef struct {
    uint64_t low, high, low_folds, high_folds;
    uint32_t kind;      // 0 if the DFA must tell.
    uint16_t next;      // Another in the same slot, or 0.
    bool begins_longer; // It is the start of a keyword that is too long to list.
} Keyword;

typedef struct {
    const Keyword *keywords; // The first matches nothing.
    const uint16_t *slots;
    uint64_t folds, high_factor, multiplier;
    uint32_t bits;
    uint32_t name_kind;
    bool shares_slots;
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

ALWAYS_INLINE bool is_spelled(const Words *words, const Keyword *keyword, uint64_t low,
                              uint64_t high) {
    if (words->folds == 0) {
        return ((low ^ keyword->low) | (high ^ keyword->high)) == 0;
    }
    return (((low | keyword->low_folds) ^ keyword->low) |
            ((high | keyword->high_folds) ^ keyword->high)) == 0;
}

// The keyword that the text is, if it is any. Sets `*is_match` to whether it is.
ALWAYS_INLINE const Keyword *find_keyword(const Words *words, const uint8_t *text, size_t length,
                                          bool *is_match) {
    static const uint8_t masks[2 * MAX_WORD_LENGTH] = {255, 255, 255, 255, 255, 255, 255, 255,
                                                       255, 255, 255, 255, 255, 255, 255, 255};
    const uint8_t *mask = masks + MAX_WORD_LENGTH - length;
    uint64_t low = load_eight(text) & load_eight(mask);
    uint64_t high = load_eight(text + 8) & load_eight(mask + 8);
    uint64_t hash =
        ((low | words->folds) + (high | words->folds) * words->high_factor) * words->multiplier;
    const Keyword *keyword = &words->keywords[words->slots[hash >> (64 - words->bits)]];
    while (words->shares_slots && RARELY(keyword->next != 0) &&
           !is_spelled(words, keyword, low, high)) {
        keyword = &words->keywords[keyword->next];
    }
    *is_match = is_spelled(words, keyword, low, high);
    return keyword;
}

NEVER_INLINE uint32_t kind_of_long_word(const Words *words, const uint8_t *text) {
    bool is_match = false;
    const Keyword *keyword = find_keyword(words, text, MAX_WORD_LENGTH, &is_match);
    return is_match && keyword->begins_longer ? 0 : words->name_kind;
}

// Returns 0 if the DFA must tell. MAX_WORD_LENGTH bytes may be read, whatever the length.
ALWAYS_INLINE uint32_t kind_of_word(const Words *words, const uint8_t *text, size_t length) {
    if (RARELY(length > MAX_WORD_LENGTH)) {
        return kind_of_long_word(words, text);
    }
    bool is_match = false;
    const Keyword *keyword = find_keyword(words, text, length, &is_match);
    return words->name_kind ^
           ((words->name_kind ^ keyword->kind) & -(uint32_t)is_match); // No branch.
}

#endif
