// Sets of codepoints.
#ifndef PARSUNA_LEXER_UNICODE_CHARSET_H
#define PARSUNA_LEXER_UNICODE_CHARSET_H

#include <stdbool.h>

#include "base/vec.h"

// Both ends are included.
typedef struct CharRange {
    uint32_t first, last;
} CharRange;

// A set is *normal* if its ranges rise, and no two touch. Equal normal sets are equal bytes.
typedef VEC(CharRange) Charset;

// A normal set stays so if the range lies above all that it has.
void charset_add(Arena *arena, Charset *set, uint32_t first, uint32_t last);
void charset_add_all(Arena *arena, Charset *set, Charset other);
void charset_normalize(Charset *set);

// These need a normal set.
Charset charset_complement(Arena *arena, Charset set);
Charset charset_subtract(Arena *arena, Charset set, Charset other);
bool charset_has(Charset set, uint32_t codepoint);

#endif
