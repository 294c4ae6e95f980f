// UTF-8 as grammars see it: a byte 0xNN that is no part of a valid sequence is U+DCNN.
#ifndef PARSUNA_BASE_UTF8_H
#define PARSUNA_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    UTF8_MAX_LENGTH = 4,
    UTF8_MAX_CODEPOINT = 0x10FFFF,
    UTF8_STRAY_BASE = 0xDC00,
    UTF8_REPLACEMENT = 0xFFFD, // Stands for what is no character.
};

// Reads one codepoint from `length` > 0 bytes, and returns how many bytes it took.
size_t utf8_decode(const char *bytes, size_t length, uint32_t *codepoint);

// The inverse of utf8_decode. Returns how many bytes it wrote.
size_t utf8_encode(uint32_t codepoint, char bytes[UTF8_MAX_LENGTH]);

// Whether the byte cannot be the first of a codepoint.
bool utf8_is_continuation(char byte);

// Whether the codepoint stands for a byte that is not UTF-8.
bool utf8_is_stray(uint32_t codepoint);

#endif
