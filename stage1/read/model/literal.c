// Literals and ranges: their quotes, their escapes and their `i`.
#include "base/utf16.h"
#include "base/utf8.h"
#include "read/model/builder.h"
#include "read/model/escape.h"
#include "read/syntax/character.h"
#include "read/syntax/habit.h"

enum {
    MAX_FAULTS_IN_LITERAL = 4
};

// What follows the closing quote.
static Span find_suffix(Span span) {
    Span suffix = {span.source, span.end, span.end};
    while (span_bytes(suffix)[-1] != span_bytes(span)[0]) {
        suffix.start--;
    }
    return suffix;
}

// Returns whether the text is sound.
static bool decode_text(const Builder *builder, Span rest, Numbers *codepoints) {
    size_t faults = 0;
    while (rest.start < rest.end && faults < MAX_FAULTS_IN_LITERAL) {
        uint32_t codepoint = 0;
        if (span_bytes(rest)[0] != '\\') {
            codepoint = span_take_codepoint(&rest);
        } else if (!escape_take(&rest, &codepoint, builder->diagnostics)) {
            faults++;
            continue;
        }
        numbers_push(builder->arena, codepoints, codepoint);
    }
    return faults == 0;
}

static bool is_utf8(const Builder *builder, Span text) {
    Span stray = character_find_stray(text);
    if (stray.source) {
        habit_report(builder->diagnostics, stray, character_unexpected(builder->arena, stray));
    }
    return !stray.source;
}

static void report_not_one_character(const Builder *builder, const Expr *literal, Span text) {
    Numbers units = literal->codepoints;
    Diagnostic *error = diagnostics_error(builder->diagnostics, literal->span,
                                          "single quotes hold exactly one character");
    if (span_length(text) == 0) {
        diagnostic_help(error, "the quote itself is written `'\\''`");
    } else if (units.count == 2 && utf16_is_pair(units.items[0], units.items[1])) {
        diagnostic_help(error, "these are the UTF-16 halves of one: write `'\\u{%X}'`",
                        (unsigned)utf16_join(units.items[0], units.items[1]));
    } else {
        diagnostic_help(error, "a longer literal takes double quotes: `\"%s\"`",
                        span_brief(builder->arena, text));
    }
}

static void report_suffix(const Builder *builder, Span suffix) {
    Diagnostic *error =
        diagnostics_error(builder->diagnostics, suffix, "unknown suffix `%s` after a literal",
                          span_brief(builder->arena, suffix));
    diagnostic_help(error, "the only suffix is `i`, for any letter case");
}

Expr *build_literal(const Builder *builder, Span span) {
    Expr *literal = expr_new(builder->arena, EXPR_LITERAL, span);
    Span suffix = find_suffix(span);
    Span text = span_trim(span, 1, span_length(suffix) + 1);
    bool is_sound = is_utf8(builder, text) && decode_text(builder, text, &literal->codepoints);
    if (is_sound && span_bytes(span)[0] == '\'' && literal->codepoints.count != 1) {
        report_not_one_character(builder, literal, text);
    }
    literal->ignores_case = span_equals(suffix, "i");
    if (span_length(suffix) > 0 && !literal->ignores_case) {
        report_suffix(builder, suffix);
    }
    return literal;
}

static uint32_t first_codepoint(const Expr *literal) {
    return literal->codepoints.count > 0 ? literal->codepoints.items[0] : 0;
}

static void report_early_suffix(const Builder *builder, const Expr *low, const Expr *high) {
    Diagnostic *error = diagnostics_error(builder->diagnostics, find_suffix(low->span),
                                          "the `i` of a range stands after its end");
    diagnostic_help(error, "write `%s..%si`",
                    span_brief(builder->arena, span_trim(low->span, 0, 1)),
                    span_brief(builder->arena, high->span));
}

// range = min:CHARACTER DOTS max:CHARACTER;
Expr *build_range(const Builder *builder, const SyntaxNode *node) {
    const Expr *low = build_literal(builder, syntax_child(node, META_LK_MIN)->span);
    const Expr *high = build_literal(builder, syntax_child(node, META_LK_MAX)->span);
    if (low->ignores_case && !high->ignores_case) {
        report_early_suffix(builder, low, high);
    }
    Expr *range = expr_new(builder->arena, EXPR_RANGE, node->span);
    range->min = first_codepoint(low);
    range->max = first_codepoint(high);
    range->ignores_case = high->ignores_case;
    return range;
}
