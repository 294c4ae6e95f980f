// What patterns need to know of Unicode.
#ifndef PARSUNA_LEXER_UNICODE_UNICODE_H
#define PARSUNA_LEXER_UNICODE_UNICODE_H

#include "lexer/unicode/charset.h"

typedef struct UnicodeProperty UnicodeProperty;

// Such as "15.0.0".
const char *unicode_version(void);

// What `\p{name}` stands for, or NULL.
const UnicodeProperty *unicode_property(const char *name);

// The name here of a property as Unicode allows it to be written: in any case, with any `_`, `-`
// and spaces, and maybe as `Script=Greek`. NULL if there is none.
const char *unicode_property_name(Arena *arena, const char *written);

Strings unicode_property_names(Arena *arena);
Charset unicode_property_members(Arena *arena, const UnicodeProperty *property);

// The codepoint and all others with the same simple case folding.
Charset unicode_case_variants(Arena *arena, uint32_t codepoint);

// What a normal set lacks of the case variants of its members.
Charset unicode_other_cases(Arena *arena, Charset set);

// By its general category.
bool unicode_is_capital(uint32_t codepoint);

// Letter case as ANTLR has it. If the two ends are both capitals or both not, and are as far apart
// in the other case, sets `other` to that range.
bool unicode_paired_range(CharRange range, CharRange *other);

#endif
