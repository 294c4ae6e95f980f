// Surrogates, which UTF-16 uses in pairs for the codepoints past U+FFFF.
#ifndef PARSUNA_BASE_UTF16_H
#define PARSUNA_BASE_UTF16_H

#include <stdbool.h>
#include <stdint.h>

enum {
    UTF16_FIRST_HIGH = 0xD800,
    UTF16_FIRST_LOW = 0xDC00,
    UTF16_LAST_LOW = 0xDFFF,
    UTF16_FIRST_PAIRED = 0x10000,
    UTF16_HALF_BITS = 10,
};

static inline bool utf16_is_surrogate(uint32_t unit) {
    return unit >= UTF16_FIRST_HIGH && unit <= UTF16_LAST_LOW;
}

static inline bool utf16_is_pair(uint32_t high, uint32_t low) {
    return high >= UTF16_FIRST_HIGH && high < UTF16_FIRST_LOW && low >= UTF16_FIRST_LOW &&
           low <= UTF16_LAST_LOW;
}

// The two halves of a codepoint from UTF16_FIRST_PAIRED on.
static inline uint32_t utf16_high(uint32_t codepoint) {
    return UTF16_FIRST_HIGH + ((codepoint - UTF16_FIRST_PAIRED) >> UTF16_HALF_BITS);
}

static inline uint32_t utf16_low(uint32_t codepoint) {
    return UTF16_FIRST_LOW + codepoint % (1U << UTF16_HALF_BITS);
}

// The codepoint that a pair stands for.
static inline uint32_t utf16_join(uint32_t high, uint32_t low) {
    return UTF16_FIRST_PAIRED + ((high - UTF16_FIRST_HIGH) << UTF16_HALF_BITS) +
           (low - UTF16_FIRST_LOW);
}

#endif
