#include "read/model/escape.h"

#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "read/syntax/regex_hint.h"

enum {
    MAX_HEX_DIGITS = 6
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

// `\x41` and `\u0041`. The closing quote ends the run of digits.
static const char *numeric_help(Arena *arena, const char *text) {
    size_t wanted = text[1] == 'x' ? 2 : 4;
    if (strspn(text + 2, hex_digits) < wanted) {
        return "a codepoint is written with 1 to 6 hexadecimal digits in braces: `\\u{1F600}`";
    }
    return string_format(arena, "write `\\u{%.*s}`", (int)wanted, text + 2);
}

static const char *escape_help(Arena *arena, const char *text) {
    uint32_t control = 0;
    if (text[1] == 'x' || text[1] == 'u') {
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
    Span span = take(rest, 1 + utf8_decode(span_bytes(*rest) + 1, span_length(*rest) - 1, &letter));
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
