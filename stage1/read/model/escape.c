#include "read/model/escape.h"

#include <stdlib.h>
#include <string.h>

#include "base/utf16.h"
#include "base/utf8.h"
#include "read/syntax/regex_hint.h"

enum {
    MAX_HEX_DIGITS = 6,
    UNIT_ESCAPE_LENGTH = 6, // `\uD83D`
};

static const char hex_digits[] = "0123456789ABCDEFabcdef";

// `letters` and `meanings` run in step.
static bool look_up(char letter, const char *letters, const char *meanings, uint32_t *codepoint) {
    const char *found = letter ? strchr(letters, letter) : NULL;
    if (found) {
        *codepoint = (uint32_t)meanings[found - letters];
    }
    return found != NULL;
}

static Span take(Span *rest, size_t length) {
    rest->start += length;
    return (Span){rest->source, rest->start - length, rest->start};
}

// The count of digits in `\x41`, `\u0041` or `\U00000041`; 0 if no such escape is at `text`. The
// closing quote ends the run of digits.
static size_t count_fixed_digits(const char *text) {
    uint32_t wanted = 0;
    bool is_numeric = text[0] == '\\' && look_up(text[1], "xuU", "\2\4\10", &wanted);
    return is_numeric && strspn(text + 2, hex_digits) >= wanted ? wanted : 0;
}

// Of such an escape; 0 if there is none.
static uint32_t fixed_value(Arena *arena, const char *text) {
    size_t count = count_fixed_digits(text);
    return count > 0 ? (uint32_t)strtoul(string_copy(arena, text + 2, count), NULL, 16) : 0;
}

// What `\uD83D\uDE00` at `text` stands for; 0 if no such pair is there.
static uint32_t paired_value(Arena *arena, const char *text) {
    uint32_t high = text[1] == 'u' ? fixed_value(arena, text) : 0;
    const char *next = high > 0 ? text + UNIT_ESCAPE_LENGTH : "";
    uint32_t low = next[0] == '\\' && next[1] == 'u' ? fixed_value(arena, next) : 0;
    return utf16_is_pair(high, low) ? utf16_join(high, low) : 0;
}

static const char *numeric_help(Arena *arena, const char *text) {
    uint32_t value = fixed_value(arena, text);
    if (count_fixed_digits(text) == 0 || value > UTF8_MAX_CODEPOINT) {
        return "a codepoint is written with 1 to 6 hexadecimal digits in braces: `\\u{1F600}`";
    }
    if (paired_value(arena, text)) {
        return string_format(arena, "write `\\u{%X}`", (unsigned)paired_value(arena, text));
    }
    if (utf16_is_surrogate(value)) {
        return "this is half of a UTF-16 pair: write the whole codepoint, as in `\\u{1F600}`";
    }
    int width = text[1] == 'U' ? 1 : (int)count_fixed_digits(text);
    return string_format(arena, "write `\\u{%0*X}`", width, (unsigned)value);
}

static const char *escape_help(Arena *arena, const char *text) {
    uint32_t control = 0;
    if (text[1] == 'x' || text[1] == 'u' || text[1] == 'U') {
        return numeric_help(arena, text);
    }
    if (look_up(text[1], "abefv", "\a\b\033\f\v", &control)) {
        return string_format(arena, "write `\\u{%X}`", (unsigned)control);
    }
    if (regex_hint_shorthand(text[1])) {
        return string_format(arena, "write `%s`, outside the quotes",
                             regex_hint_shorthand(text[1]));
    }
    if (text[1] == 'p') {
        return "a Unicode property stands outside the quotes, as in `\\p{Lu}`";
    }
    return "the escapes are `\\n`, `\\r`, `\\t`, `\\0`, `\\\\`, `\\'`, `\\\"` and `\\u{...}`";
}

static void report_escape(Span *rest, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    uint32_t letter = 0;
    size_t length = 1 + utf8_decode(span_bytes(*rest) + 1, span_length(*rest) - 1, &letter);
    bool is_pair = paired_value(arena, span_bytes(*rest)) != 0;
    Span span = take(rest, is_pair ? (size_t)2 * UNIT_ESCAPE_LENGTH : length);
    Diagnostic *error =
        diagnostics_error(diagnostics, span, "%s escape `%s`",
                          letter == 'u' ? "malformed" : "unknown", span_brief(arena, span));
    diagnostic_help(error, "%s", escape_help(arena, span_bytes(span)));
}

// The length of the `\u{...}` at `text`, or 0 if none is there.
static size_t unicode_escape_length(const char *text) {
    size_t opener = strlen("\\u{");
    if (strncmp(text, "\\u{", opener) != 0) {
        return 0;
    }
    size_t digits = strspn(text + opener, hex_digits);
    bool is_sound = digits > 0 && digits <= MAX_HEX_DIGITS && text[opener + digits] == '}';
    return is_sound ? opener + digits + 1 : 0;
}

static bool read_unicode_escape(Span span, uint32_t *codepoint, Diagnostics *diagnostics) {
    *codepoint = (uint32_t)strtoul(span_bytes(span) + strlen("\\u{"), NULL, 16);
    if (*codepoint > UTF8_MAX_CODEPOINT) {
        diagnostics_error(diagnostics, span, "the escape `%s` is past the last codepoint, U+10FFFF",
                          span_brief(diagnostics->arena, span));
    }
    return *codepoint <= UTF8_MAX_CODEPOINT;
}

bool escape_take(Span *rest, uint32_t *codepoint, Diagnostics *diagnostics) {
    const char *text = span_bytes(*rest);
    if (look_up(text[1], "nrt0\\'\"", "\n\r\t\0\\'\"", codepoint)) {
        take(rest, 2);
        return true;
    }
    if (unicode_escape_length(text) > 0) {
        return read_unicode_escape(take(rest, unicode_escape_length(text)), codepoint, diagnostics);
    }
    report_escape(rest, diagnostics);
    return false;
}
