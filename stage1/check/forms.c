// Ranges, repeats and cuts that are wrong in themselves, or where they stand.
#include "base/span.h"
#include "check/checker.h"

typedef struct Walk {
    Checker *checker;
    const Declaration *owner;
} Walk;

static void check_range(Walk walk, const Expr *range) {
    if (range->min > range->max) {
        Diagnostic *error = diagnostics_error(checker_spoil(walk.checker, walk.owner), range->span,
                                              "the range `%s` is empty",
                                              span_brief(walk.checker->scratch, range->span));
        diagnostic_note(error, "U+%04X comes after U+%04X", (unsigned)range->min,
                        (unsigned)range->max);
        diagnostic_help(error, "write the lower end first");
    }
}

static void check_count(Walk walk, const Expr *repeat) {
    if (repeat->max == 0) {
        Diagnostic *warning =
            diagnostics_warning(checker_sink(walk.checker, walk.owner), repeat->span,
                                "this is repeated zero times, so it is never matched");
        diagnostic_help(warning, "remove it, or write `?` for at most once");
    }
}

static void check_repeat(Walk walk, const Expr *repeat) {
    check_count(walk, repeat);
    const Declaration *user = checker_facts(walk.checker, walk.owner)->unordered_user;
    if (repeat->is_lazy && user) {
        Diagnostic *error = diagnostics_error(
            checker_spoil(walk.checker, walk.owner), repeat->span,
            "a non-greedy repeat can only be used in a token or in an ordered rule");
        if (user != walk.owner) {
            diagnostic_note_at(error, user->name_span, "`%s` uses it, and is not ordered",
                               user->name);
        }
        diagnostic_help(
            error, "remove the last `?`, so that lookahead decides, or mark `%s` with `@ordered`",
            walk.owner->name);
    }
}

static void report_idle_cut(Walk walk, const Expr *cut) {
    Diagnostic *warning =
        diagnostics_warning(checker_sink(walk.checker, walk.owner), cut->span,
                            "this cut has no effect, since there is nothing to choose here");
    diagnostic_help(warning,
                    "remove the `=>`, or move it to the alternative or loop that needs it");
}

static void report_misplaced_cut(Walk walk, const Expr *cut, const Expr *parent) {
    Diagnostic *error =
        diagnostics_error(checker_spoil(walk.checker, walk.owner), cut->span,
                          "a cut must be a whole alternative, or the body of `?`, `*` or `+`");
    diagnostic_help(error, parent->kind == EXPR_CUT
                               ? "keep one `=>`: the parser commits at the first"
                               : "remove the parentheses around it, or remove the `=>`");
}

// Whether an expression is one way that a decision can go. `parent` is NULL for a whole body: a
// fragment's may be inlined where it decides something.
static bool is_alternative(const Declaration *owner, const Expr *parent) {
    if (!parent) {
        return owner->is_fragment;
    }
    return parent->kind == EXPR_CHOICE ||
           (parent->kind == EXPR_REPEAT && parent->min != parent->max);
}

static void mark_offered_rules(Walk walk, const Expr *expr, const Expr *parent) {
    if (expr->target && is_alternative(walk.owner, parent)) {
        checker_facts(walk.checker, expr->target)->is_offered = true;
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        mark_offered_rules(walk, expr->children.items[i], expr);
    }
}

static void check_cut(Walk walk, const Expr *cut, const Expr *parent) {
    if (walk.owner->is_token) {
        Diagnostic *error = diagnostics_error(checker_spoil(walk.checker, walk.owner), cut->span,
                                              "a cut can only be used in a rule");
        const Expr *post = cut->children.items[1];
        diagnostic_help(error, post->kind == EXPR_NAME && !grammar_names_token(post->text)
                                   ? "the arrow before an action is `->`"
                                   : "remove the `=>`: among tokens, the longest match wins");
    } else if (parent && parent->kind != EXPR_CHOICE && parent->kind != EXPR_REPEAT) {
        report_misplaced_cut(walk, cut, parent);
    } else if (!is_alternative(walk.owner, parent) &&
               checker_facts(walk.checker, walk.owner)->unordered_user &&
               (parent || !checker_facts(walk.checker, walk.owner)->is_offered)) {
        report_idle_cut(walk, cut);
    }
}

static void check_form(Walk walk, const Expr *expr, const Expr *parent) {
    if (expr->kind == EXPR_RANGE) {
        check_range(walk, expr);
    } else if (expr->kind == EXPR_REPEAT) {
        check_repeat(walk, expr);
    } else if (expr->kind == EXPR_CUT) {
        check_cut(walk, expr, parent);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        check_form(walk, expr->children.items[i], expr);
    }
}

// With nothing after it, the rest of the token matches at once.
static void check_lazy_end(Walk walk, const Expr *expr) {
    if (expr->kind == EXPR_SEQUENCE && expr->children.count > 0) {
        check_lazy_end(walk, VEC_LAST(&expr->children));
    }
    for (size_t i = 0; expr->kind == EXPR_CHOICE && i < expr->children.count; i++) {
        check_lazy_end(walk, expr->children.items[i]);
    }
    if (expr->is_lazy) {
        Diagnostic *warning =
            diagnostics_warning(checker_sink(walk.checker, walk.owner), expr->span,
                                "a non-greedy repeat at the end of a token never repeats");
        diagnostic_help(warning, "add what ends the token after it, or remove the `?`");
    }
}

void check_forms(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        mark_offered_rules((Walk){checker, declarations.items[i]}, declarations.items[i]->body,
                           NULL);
    }
    for (size_t i = 0; i < declarations.count; i++) {
        Walk walk = {checker, declarations.items[i]};
        check_form(walk, walk.owner->body, NULL);
        if (walk.owner->is_token && !walk.owner->is_fragment && !checker->facts[i].is_piece) {
            check_lazy_end(walk, walk.owner->body);
        }
    }
}
