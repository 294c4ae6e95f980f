// Lays out translated code as the language's formatter would.
#ifndef PARSUNA_EMIT_TRANSLATE_LAYOUT_H
#define PARSUNA_EMIT_TRANSLATE_LAYOUT_H

#include <stdbool.h>

#include "base/text.h"

typedef struct Layout {
    size_t width, indent;
    bool has_bare_conditions; // A line can go on only in brackets, so some must be added.
    bool has_trailing_commas;
    bool is_like_gofmt; // Operators are spaced by their depth, and only comments are wrapped.
} Layout;

// Wraps long lines, and aligns the marks `<|>` of consecutive lines.
const char *layout_code(Arena *arena, Layout layout, const char *code);

// A stretch of one line.
typedef struct Stretch {
    const char *start, *end;
} Stretch;

// Where the line goes on after one character, or after the string or brackets that begin there.
const char *stretch_skip(const char *at, const char *end);

// spacing.c
void layout_add_spaced_like_gofmt(Text *out, Stretch line);

#endif
