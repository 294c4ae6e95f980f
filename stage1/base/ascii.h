// Classes of ASCII characters. Unlike <ctype.h>, these take any codepoint and know no locale.
#ifndef PARSUNA_BASE_ASCII_H
#define PARSUNA_BASE_ASCII_H

#include <stdbool.h>
#include <stdint.h>

static inline bool ascii_is_lower(uint32_t character) {
    return character >= 'a' && character <= 'z';
}

static inline bool ascii_is_upper(uint32_t character) {
    return character >= 'A' && character <= 'Z';
}

static inline bool ascii_is_letter(uint32_t character) {
    return ascii_is_lower(character) || ascii_is_upper(character);
}

static inline bool ascii_is_digit(uint32_t character) {
    return character >= '0' && character <= '9';
}

static inline bool ascii_is_alphanumeric(uint32_t character) {
    return ascii_is_letter(character) || ascii_is_digit(character);
}

// The space is one.
static inline bool ascii_is_printable(uint32_t character) {
    return character >= ' ' && character <= '~';
}

// These three leave all but the letters as they are.

static inline uint32_t ascii_to_lower(uint32_t character) {
    return ascii_is_upper(character) ? character - 'A' + 'a' : character;
}

static inline uint32_t ascii_to_upper(uint32_t character) {
    return ascii_is_lower(character) ? character - 'a' + 'A' : character;
}

static inline uint32_t ascii_other_case(uint32_t character) {
    return ascii_is_lower(character) ? ascii_to_upper(character) : ascii_to_lower(character);
}

#endif
