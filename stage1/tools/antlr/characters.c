// Literals, ranges and sets, with their escapes.
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf16.h"
#include "base/utf8.h"
#include "lexer/unicode/unicode.h"
#include "tools/antlr/converter.h"

enum {
    SHORT_ESCAPE_DIGITS = 4,
    MAX_ESCAPE_DIGITS = 8,
};

// What is left of the text between the quotes or brackets.
typedef struct Cursor {
    const Converter *converter;
    Span rest;
} Cursor;

static bool is_at(const Cursor *cursor, const char *text) {
    return span_length(cursor->rest) >= strlen(text) &&
           memcmp(span_bytes(cursor->rest), text, strlen(text)) == 0;
}

static Span since(const Cursor *cursor, size_t start) {
    return (Span){cursor->rest.source, start, cursor->rest.start};
}

static uint32_t take_plain(Cursor *cursor) {
    uint32_t codepoint = 0;
    cursor->rest.start +=
        utf8_decode(span_bytes(cursor->rest), span_length(cursor->rest), &codepoint);
    return codepoint;
}

// `XXXX` or `{X...}`, after the `\u` that begins at `start`.
static uint32_t take_number(Cursor *cursor, size_t start) {
    bool has_braces = is_at(cursor, "{");
    cursor->rest.start += has_braces;
    char digits[MAX_ESCAPE_DIGITS + 1] = {0};
    size_t count = 0;
    size_t most = has_braces ? MAX_ESCAPE_DIGITS : SHORT_ESCAPE_DIGITS;
    while (count < most && isxdigit((unsigned char)*span_bytes(cursor->rest))) {
        digits[count++] = (char)take_plain(cursor);
    }
    bool is_whole = has_braces ? count > 0 && is_at(cursor, "}") : count == most;
    cursor->rest.start += has_braces && is_whole;
    unsigned long value = strtoul(digits, NULL, 16);
    if (!is_whole || value > UTF8_MAX_CODEPOINT) {
        Diagnostic *error = diagnostics_error(cursor->converter->diagnostics, since(cursor, start),
                                              "this escape names no character");
        diagnostic_help(error, "write four digits, as in `\\u00E9`, or up to `\\u{10FFFF}`");
        return 0;
    }
    return (uint32_t)value;
}

static uint32_t take_escape(Cursor *cursor, size_t start) {
    static const char letters[] = "nrtbf";
    static const char meanings[] = "\n\r\t\b\f";
    uint32_t mark = take_plain(cursor);
    if (mark == 'u') {
        return take_number(cursor, start);
    }
    const char *letter = mark > 0 && mark < 0x80 ? strchr(letters, (int)mark) : NULL;
    if (letter) {
        return (uint32_t)meanings[letter - letters];
    }
    if (mark >= 0x80 || !ispunct((int)mark)) {
        Span span = since(cursor, start);
        Diagnostic *error =
            diagnostics_error(cursor->converter->diagnostics, span, "ANTLR has no escape `%s`",
                              span_brief(cursor->converter->arena, span));
        diagnostic_help(error, "write `\\\\` for a backslash");
    }
    return mark;
}

static uint32_t take_character(Cursor *cursor) {
    size_t start = cursor->rest.start;
    uint32_t codepoint = take_plain(cursor);
    if (utf8_is_stray(codepoint)) {
        Diagnostic *error = diagnostics_error(cursor->converter->diagnostics, since(cursor, start),
                                              "this byte is not UTF-8");
        diagnostic_help(error, "save the file as UTF-8");
    }
    return codepoint == '\\' ? take_escape(cursor, start) : codepoint;
}

static bool has_other_case(uint32_t first, uint32_t last) {
    CharRange other = {0};
    return unicode_paired_range((CharRange){first, last}, &other);
}

// The two halves of a surrogate pair, in one literal, are one character.
Expr *g4_convert_literal(const Converter *converter, Span span, bool ignores_case) {
    Expr *literal = expr_new(converter->arena, EXPR_LITERAL, span);
    Numbers *codepoints = &literal->codepoints;
    for (Cursor cursor = {converter, span_trim(span, 1, 1)}; span_length(cursor.rest) > 0;) {
        uint32_t codepoint = take_character(&cursor);
        if (codepoints->count > 0 && utf16_is_pair(VEC_LAST(codepoints), codepoint)) {
            codepoint = utf16_join(VEC_POP(codepoints), codepoint);
        }
        numbers_push(converter->arena, codepoints, codepoint);
        literal->ignores_case |= ignores_case && has_other_case(codepoint, codepoint);
    }
    if (codepoints->count == 0) {
        diagnostics_error(converter->diagnostics, span, "a literal cannot be empty");
    }
    return literal;
}

static Expr *make_range(const Converter *converter, Span span, CharRange range, bool ignores_case) {
    bool is_single = range.first == range.last;
    Expr *expr = expr_new(converter->arena, is_single ? EXPR_LITERAL : EXPR_RANGE, span);
    if (range.first > range.last) {
        diagnostics_error(converter->diagnostics, span,
                          "this range is empty: it ends before it begins");
    } else if (is_single) {
        numbers_push(converter->arena, &expr->codepoints, range.first);
    } else {
        expr->min = range.first;
        expr->max = range.last;
    }
    expr->ignores_case = ignores_case && has_other_case(range.first, range.last);
    return expr;
}

static uint32_t convert_bound(const Converter *converter, Span span, uint32_t fallback) {
    Numbers codepoints = g4_convert_literal(converter, span, false)->codepoints;
    if (codepoints.count > 1) {
        diagnostics_error(converter->diagnostics, span, "each end of a range is one character");
    }
    return codepoints.count == 1 ? codepoints.items[0] : fallback;
}

Expr *g4_convert_range(const Converter *converter, const G4Node *range, bool ignores_case) {
    uint32_t first = convert_bound(converter, range->first->span, 0);
    uint32_t last = convert_bound(converter, range->last->span, UTF8_MAX_CODEPOINT);
    return make_range(converter, range->span, (CharRange){first, last}, ignores_case);
}

// `\p{name}` or `\P{name}`. A name that is not known is left for the checks to report.
static Expr *take_property(Cursor *cursor) {
    Arena *arena = cursor->converter->arena;
    size_t start = cursor->rest.start;
    bool is_negated = is_at(cursor, "\\P");
    cursor->rest.start += sizeof "\\p{" - 1;
    while (span_length(cursor->rest) > 0 && !is_at(cursor, "}")) {
        cursor->rest.start++;
    }
    const char *written = span_string(arena, since(cursor, start + sizeof "\\p{" - 1));
    cursor->rest.start += is_at(cursor, "}");
    const char *known = unicode_property_name(arena, written);
    Expr *property = expr_new(arena, EXPR_PROPERTY, since(cursor, start));
    property->text = known ? known : written;
    return is_negated ? expr_wrap(arena, EXPR_NOT, property->span, property) : property;
}

// A `-` stands for itself at either end of the set, and after a range.
static Expr *take_member(Cursor *cursor, bool ignores_case) {
    if (is_at(cursor, "\\p{") || is_at(cursor, "\\P{")) {
        return take_property(cursor);
    }
    size_t start = cursor->rest.start;
    CharRange range = {0};
    range.first = range.last = take_character(cursor);
    if (is_at(cursor, "-") && span_length(cursor->rest) > 1) {
        cursor->rest.start++;
        range.last = take_character(cursor);
    }
    return make_range(cursor->converter, since(cursor, start), range, ignores_case);
}

Expr *g4_convert_set(const Converter *converter, Span span, bool ignores_case) {
    Expr *choice = expr_new(converter->arena, EXPR_CHOICE, span);
    for (Cursor cursor = {converter, span_trim(span, 1, 1)}; span_length(cursor.rest) > 0;) {
        Expr *member = take_member(&cursor, ignores_case);
        VEC_PUSH(converter->arena, &choice->children, member);
    }
    if (choice->children.count == 0) {
        diagnostics_error(converter->diagnostics, span, "a set cannot be empty");
    }
    return choice->children.count == 1 ? choice->children.items[0] : choice;
}
