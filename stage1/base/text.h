// Text that is built piece by piece.
#ifndef PARSUNA_BASE_TEXT_H
#define PARSUNA_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "base/arena.h"

#if defined(__MINGW32__) && !defined(__clang__)
// There `printf` would mean the formats of Microsoft's library, which lack `%zu`.
#define PRINTF_LIKE(format_at, values_at) __attribute__((format(gnu_printf, format_at, values_at)))
#elif defined(__GNUC__)
#define PRINTF_LIKE(format_at, values_at) __attribute__((format(printf, format_at, values_at)))
#else
#define PRINTF_LIKE(format_at, values_at)
#endif

// Ready for use once `arena` is set. It may hold NUL bytes.
typedef struct Text {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char byte);
void text_add_codepoint(Text *text, uint32_t codepoint);
void text_add_format(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_add_vformat(Text *text, const char *format, va_list values) PRINTF_LIKE(2, 0);

// The text so far, with a NUL after it. A later addition may change or move it.
const char *text_string(Text *text);

// A failure shows in ferror(stream).
void text_write(const Text *text, FILE *stream);

const char *string_copy(Arena *arena, const char *bytes, size_t length);
const char *string_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
const char *string_vformat(Arena *arena, const char *format, va_list values) PRINTF_LIKE(2, 0);

bool string_starts_with(const char *string, const char *start);
bool string_ends_with(const char *string, const char *end);

// The index of the first item that equals the string, or `count` if none does.
size_t string_index(const char *string, const char *const *items, size_t count);

// What a noun with a regular plural ends in after that count: "" or "s".
const char *plural_ending(size_t count);

#endif
