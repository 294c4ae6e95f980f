// The operands of `!` and `(?!...)`, which may be reached through the names of other tokens.
#include "base/span.h"
#include "check/checker.h"

// The first part of each sort that a pattern holds, or NULL.
typedef struct Traits {
    const Expr *misfit; // Cannot stand under `!`.
    const Expr *range;
    const Expr *string;  // Of more than one character.
    const Expr *endless; // A repeat with no upper bound.
} Traits;

typedef struct Walk {
    Checker *checker;
    const Declaration *token;
    Traits *known; // By declaration.
} Walk;

static const Expr *either(const Expr *first, const Expr *second) {
    return first ? first : second;
}

static Traits own_traits(Walk walk, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_NAME:
        return expr->target ? walk.known[expr->target->index] : (Traits){0};
    case EXPR_LITERAL:
        return (Traits){.misfit = expr->codepoints.count == 0 ? expr : NULL,
                        .string = expr->codepoints.count > 1 ? expr : NULL};
    case EXPR_RANGE:
        return (Traits){.range = expr};
    case EXPR_ANY:
    case EXPR_PROPERTY:
    case EXPR_CHOICE:
        return (Traits){0};
    case EXPR_REPEAT:
        return (Traits){.misfit = expr, .endless = expr->max == REPEAT_UNBOUNDED ? expr : NULL};
    case EXPR_INNER_USE:
        return (Traits){.misfit = expr, .endless = expr};
    case EXPR_BACKREFERENCE:
        return (Traits){.string = expr};
    default:
        return (Traits){.misfit = expr};
    }
}

// Reports a fault at `part` if it is written inside `whole`, else at `whole`, with a note.
static Diagnostic *report_part(Walk walk, const Expr *whole, const Expr *part,
                               const char *message) {
    bool is_inside = part->span.source == whole->span.source &&
                     part->span.start >= whole->span.start && part->span.end <= whole->span.end;
    Diagnostic *error = diagnostics_error(checker_spoil(walk.checker, walk.token),
                                          is_inside ? part->span : whole->span, "%s", message);
    if (!is_inside) {
        diagnostic_note_at(error, part->span, "a name in it stands for this");
    }
    return error;
}

static void report_misfit(Walk walk, const Expr *negation, Traits operand) {
    const Expr *misfit = operand.misfit;
    if (misfit->kind == EXPR_LITERAL) {
        Diagnostic *error = report_part(walk, negation, misfit, "`!` cannot take an empty string");
        diagnostic_help(error, "remove it: the empty string starts everywhere");
        return;
    }
    Diagnostic *error =
        report_part(walk, negation, misfit,
                    "`!` takes only characters, ranges, properties, strings and choices of them");
    diagnostic_help(error,
                    "write `(?!x) .` for a character at which the pattern `x` does not start%s",
                    operand.endless ? "; `x` must be bounded, so drop or bound its loop" : "");
}

static void check_negation(Walk walk, const Expr *negation, Traits operand, const Expr *parent) {
    bool is_repeated = parent && parent->kind == EXPR_REPEAT && parent->max > 1;
    if (operand.misfit) {
        report_misfit(walk, negation, operand);
    } else if (operand.string && operand.range) {
        Diagnostic *error = report_part(walk, negation, operand.range,
                                        "a range cannot stand beside a string under `!`");
        diagnostic_help(error, "write `((?!%s) .)` in place of the negation",
                        span_brief(walk.checker->scratch, negation->children.items[0]->span));
    } else if (operand.string && !is_repeated) {
        Diagnostic *error =
            diagnostics_error(checker_spoil(walk.checker, walk.token), negation->span,
                              "`!` with a string must be repeated by `*` or `+`");
        diagnostic_help(error,
                        "add `*` to scan up to the string, or write `(?!%s) .` for one "
                        "character",
                        span_brief(walk.checker->scratch, negation->children.items[0]->span));
    }
}

static void check_lookahead(Walk walk, const Expr *lookahead, Traits operand) {
    if (operand.endless) {
        Diagnostic *error = report_part(walk, lookahead, operand.endless,
                                        "the pattern in `(?!...)` must have a bounded length");
        diagnostic_help(error, "drop the repeat if it comes last, or bound it, as in `{1..=8}`");
    }
}

static Traits check_pattern(Walk walk, const Expr *expr, const Expr *parent) {
    Traits traits = own_traits(walk, expr);
    for (size_t i = 0; i < expr->children.count; i++) {
        Traits inner = check_pattern(walk, expr->children.items[i], expr);
        if (expr->kind == EXPR_NOT) {
            check_negation(walk, expr, inner, parent);
        } else if (expr->kind == EXPR_NOT_AHEAD) {
            check_lookahead(walk, expr, inner);
        } else {
            traits.misfit = either(traits.misfit, inner.misfit);
            traits.range = either(traits.range, inner.range);
            traits.string = either(traits.string, inner.string);
            traits.endless = either(traits.endless, inner.endless);
        }
    }
    return traits;
}

void check_patterns(Checker *checker) {
    Declarations order = checker->inlining_order;
    Traits *known = ARENA_ARRAY(checker->scratch, Traits, order.count);
    for (size_t i = 0; i < order.count; i++) {
        const Declaration *token = order.items[i];
        if (token->is_token && !token->is_broken) {
            known[token->index] = check_pattern((Walk){checker, token, known}, token->body, NULL);
        }
    }
}
