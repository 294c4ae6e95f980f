// Terminals, `U+` numbers and ranges.
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "read/notation/reader.h"

enum {
    LEAST_HEX_DIGITS = 4,
    MOST_HEX_DIGITS = 6,
};

static uint32_t read_unicode(const NotationReader *reader, const Node *token) {
    const char *digits = token->text + strlen("U+");
    size_t count = strspn(digits, "0123456789ABCDEFabcdef");
    if (digits[count] || count < LEAST_HEX_DIGITS || count > MOST_HEX_DIGITS) {
        diagnostics_error(reader->diagnostics, token->span,
                          "`U+` must be followed by four to six hexadecimal digits");
        return 0;
    }
    uint32_t codepoint = (uint32_t)strtoul(digits, NULL, 16);
    if (codepoint > UTF8_MAX_CODEPOINT) {
        diagnostics_error(reader->diagnostics, token->span,
                          "`%s` is past U+10FFFF, the last codepoint", token->text);
    }
    return codepoint;
}

static Numbers read_terminal(const NotationReader *reader, Span span) {
    Numbers codepoints = {0};
    bool has_stray = false;
    for (Span rest = span_trim(span, 1, 1); rest.start < rest.end;) {
        uint32_t codepoint = span_take_codepoint(&rest);
        numbers_push(reader->arena, &codepoints, codepoint);
        has_stray |= utf8_is_stray(codepoint);
    }
    if (has_stray) {
        diagnostics_error(reader->diagnostics, span,
                          "this terminal holds a byte that is not UTF-8");
    }
    return codepoints;
}

Expr *notation_read_literal(const NotationReader *reader, const Node *token) {
    Expr *literal = expr_new(reader->arena, EXPR_LITERAL, token->span);
    if (token->token == NOTATION_TK_UNICODE) {
        numbers_push(reader->arena, &literal->codepoints, read_unicode(reader, token));
    } else {
        literal->codepoints = read_terminal(reader, token->span);
    }
    return literal;
}

static uint32_t read_range_end(const NotationReader *reader, const Node *token, Expr *range) {
    Expr *literal = notation_read_literal(reader, token);
    if (literal->codepoints.count != 1) {
        diagnostics_error(reader->diagnostics, token->span,
                          "each end of a range must be one character");
    }
    VEC_PUSH(reader->arena, &range->children, literal);
    return literal->codepoints.count == 1 ? literal->codepoints.items[0] : 0;
}

Expr *notation_read_range(const NotationReader *reader, const Node *low, const Node *high) {
    Span span = span_through(low->span, high->span);
    Expr *range = expr_new(reader->arena, EXPR_RANGE, span);
    size_t error_count = reader->diagnostics->error_count;
    range->min = read_range_end(reader, low, range);
    range->max = read_range_end(reader, high, range);
    if (range->min > range->max && reader->diagnostics->error_count == error_count) {
        Diagnostic *error = diagnostics_error(reader->diagnostics, span, "this range is empty");
        diagnostic_help(error, "swap its two ends");
    }
    return range;
}
