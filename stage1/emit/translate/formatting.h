// Formats translated code as the language's formatter would.
#ifndef PARSUNA_EMIT_TRANSLATE_FORMATTING_H
#define PARSUNA_EMIT_TRANSLATE_FORMATTING_H

#include <stdbool.h>

#include "base/text.h"

typedef struct CodeStyle {
    size_t width, indent;
    bool has_bare_conditions; // A line can go on only in brackets, so some must be added.
    bool has_trailing_commas;
    bool is_like_gofmt; // Operators are spaced by their depth, and only comments are wrapped.
} CodeStyle;

// Wraps long lines, and aligns the marks `<|>` of consecutive lines.
const char *format_code(Arena *arena, CodeStyle style, const char *code);

#endif
