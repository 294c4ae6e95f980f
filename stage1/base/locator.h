// Lines and columns. After one pass over a source, a look-up costs the same on any line.
#ifndef PARSUNA_BASE_LOCATOR_H
#define PARSUNA_BASE_LOCATOR_H

#include "base/source.h"
#include "base/vec.h"

// Lines and columns count from 1, and only `\n` ends a line.
typedef struct Location {
    size_t offset;
    size_t line;
    size_t column;       // In codepoints.
    size_t utf16_column; // In UTF-16 code units, as editors count.
    size_t line_start;   // An offset.
} Location;

typedef struct Locator Locator;

const Locator *locator_new(Arena *arena, const Source *source);

// An offset inside a codepoint moves to that codepoint's start, and one past the end to the end.
Location locator_at_offset(const Locator *locator, size_t offset);

// A column past the end of its line gives the end of that line, which is before a `\r\n`.
Location locator_at_utf16(const Locator *locator, size_t line, size_t utf16_column);

// Locators for any number of sources, each made on first use. Ready for use once `arena` is set.
typedef struct Locators {
    Arena *arena;
    VEC(const Locator *) known;
} Locators;

Location locators_find(Locators *locators, const Source *source, size_t offset);

#endif
