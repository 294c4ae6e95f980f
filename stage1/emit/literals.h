// Strings, comments and lists of numbers, as the source code of a target language.
#ifndef PARSUNA_EMIT_LITERALS_H
#define PARSUNA_EMIT_LITERALS_H

#include <stdbool.h>

#include "base/text.h"
#include "base/vec.h"

// How a string literal spells a character that is not printable ASCII.
typedef enum StringEscapes {
    ESCAPES_OCTAL_BYTES, // `\303\251`: C. It also has trigraphs, which are kept from forming.
    ESCAPES_UTF16,       // `\u00e9`, `\ud83d\ude00`: Java, C#, TypeScript.
    ESCAPES_UTF32,       // `\u00e9`, `\U0001f600`: Go, Python.
    ESCAPES_BRACED,      // `\u{e9}`: Rust.
} StringEscapes;

typedef struct Replacement {
    const char *from, *to;
} Replacement;

typedef struct CommentStyle {
    bool keeps_unicode;              // Else a character outside ASCII is written `U+00E9`.
    const Replacement *replacements; // For what would end a comment or be read as markup. Ends with
                                     // a NULL `from`.
} CommentStyle;

// In double quotes, and all ASCII. Except in octal, a byte that is not UTF-8 becomes U+FFFD.
void literal_add_string(Text *out, const char *bytes, size_t length, StringEscapes escapes);

// Lines of at most `width` characters, with no leader, control character or blank at either end.
void literal_add_comment(Text *out, const char *text, const CommentStyle *style, size_t width);

// Lines of at most `width` characters. A comma follows each number; `gap` goes after the comma.
void literal_add_numbers(Text *out, Numbers numbers, const char *gap, size_t width);

// Lines of at most `width` characters that need no escape in a string, for languages in which a
// long array literal is slow or too large. A number is its digits in base 32, the highest first:
// the last digit is the character 40 + d, and an earlier one 93 + d. No number spans two lines.
Strings literal_pack_numbers(Arena *arena, Numbers numbers, size_t width);

#endif
