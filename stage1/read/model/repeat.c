// quantifier = QUESTION | STAR | PLUS | LAZY_QUESTION | LAZY_STAR | LAZY_PLUS
//            | LBRACE _count RBRACE;
#include "read/bounds.h"
#include "read/model/builder.h"

// A number that passes the limit stays above it, and cannot overflow.
static uint32_t read_number(const SyntaxNode *node) {
    uint32_t number = 0;
    for (size_t i = 0; i < span_length(node->span) && number <= READ_MAX_COUNT; i++) {
        number = number * 10 + (uint32_t)(span_bytes(node->span)[i] - '0');
    }
    return number;
}

static bool has_small_numbers(const Builder *builder, const SyntaxNode *node) {
    SYNTAX_EACH(child, node) {
        if (child->kind == META_TK_NUMBER && read_number(child) > READ_MAX_COUNT) {
            Diagnostic *error =
                diagnostics_error(builder->diagnostics, child->span,
                                  "this count is larger than the limit of %d", READ_MAX_COUNT);
            diagnostic_help(error, "repeat with `*` or `+`, and check the count after parsing");
            return false;
        }
    }
    return true;
}

static void report_empty_count(const Builder *builder, Span span, unsigned min, unsigned end) {
    Diagnostic *error = diagnostics_error(builder->diagnostics, span, "the range `%s` is empty",
                                          span_brief(builder->arena, span));
    if (min == 0) {
        diagnostic_help(error, "remove what it repeats, or write `?` for at most once");
    } else if (min == end) {
        diagnostic_help(error, "`..` leaves out its end: write `{%u}` or `{%u..=%u}`", min, min,
                        end);
    } else {
        diagnostic_help(error, "the smaller number comes first: write `{%u..=%u}`", end, min);
    }
}

// _count = exactly:NUMBER | min:NUMBER DOTS | min:NUMBER? _bound;
// _bound = DOTS below:NUMBER | DOTS_EQUALS max:NUMBER;
static void build_count(const Builder *builder, const SyntaxNode *node, Expr *repeat) {
    const SyntaxNode *exactly = syntax_child(node, META_LK_EXACTLY);
    const SyntaxNode *below = syntax_child(node, META_LK_BELOW);
    const SyntaxNode *low = exactly ? exactly : syntax_child(node, META_LK_MIN);
    const SyntaxNode *high = exactly ? exactly : syntax_child(node, META_LK_MAX);
    uint32_t min = low ? read_number(low) : 0;
    uint32_t end = below || high ? read_number(below ? below : high) : REPEAT_UNBOUNDED;
    if (end < min || (below && end == min)) {
        report_empty_count(builder, node->span, min, end);
        return;
    }
    repeat->min = min;
    repeat->max = below ? end - 1 : end;
}

void build_repeat(const Builder *builder, const SyntaxNode *node, Expr *repeat) {
    int sign = node->first->kind;
    repeat->min = sign == META_TK_PLUS || sign == META_TK_LAZY_PLUS ? 1 : 0;
    repeat->max = sign == META_TK_QUESTION || sign == META_TK_LAZY_QUESTION ? 1 : REPEAT_UNBOUNDED;
    repeat->is_lazy = lexeme_is_lazy(sign);
    if (sign == META_TK_LBRACE && has_small_numbers(builder, node)) {
        build_count(builder, node, repeat);
    }
}
