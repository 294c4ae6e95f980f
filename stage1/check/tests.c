// The operand of `(?=x)` or `(?!x)` in a rule must be a bounded run of tokens.
#include "check/checker.h"
#include "check/solve.h"

enum {
    MAX_TEST_TOKENS = 32,
    MAX_TEST_NODES = 100000, // With its fragments written out.
    MAX_TEST_DEPTH = 1000,
};

typedef struct Survey {
    const Expr *misfit; // The first part that has no bound.
    size_t nodes, depth;
    bool is_too_large;
} Survey;

static bool is_misfit(const Expr *expr) {
    const Declaration *rule = solve_named_rule(expr);
    return expr->kind == EXPR_CUT || (expr->kind == EXPR_REPEAT && expr->max == REPEAT_UNBOUNDED) ||
           (rule && (!rule->is_fragment || rule->is_recursive));
}

static size_t measure(Survey *survey, const Expr *expr);

static size_t measure_parts(Survey *survey, const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        return solve_named_rule(expr) ? measure(survey, expr->target->body) : 1;
    }
    if (expr->kind == EXPR_TEST) {
        return expr->operand ? measure(survey, expr->operand) : 0;
    }
    size_t length = 0;
    size_t earlier_nodes = survey->nodes;
    for (size_t i = 0; i < expr->children.count; i++) {
        size_t part = measure(survey, expr->children.items[i]);
        length = expr->kind == EXPR_CHOICE ? MAX_OF(length, part) : length + part;
    }
    if (expr->kind == EXPR_REPEAT && survey->nodes <= MAX_TEST_NODES) {
        size_t copies = expr->max > MAX_TEST_TOKENS ? MAX_TEST_NODES : expr->max;
        length *= copies;
        // What is too long already is refused for that.
        survey->nodes += length <= MAX_TEST_TOKENS && survey->nodes > earlier_nodes ? copies : 0;
    }
    return length > MAX_TEST_TOKENS ? MAX_TEST_TOKENS + 1 : length;
}

// The most tokens that it can look at, up to one more than the limit.
static size_t measure(Survey *survey, const Expr *expr) {
    if (is_misfit(expr) && !survey->misfit) {
        survey->misfit = expr;
    }
    survey->is_too_large |= ++survey->nodes > MAX_TEST_NODES || survey->depth > MAX_TEST_DEPTH;
    if (survey->misfit || survey->is_too_large) {
        return MAX_TEST_TOKENS + 1;
    }
    survey->depth++;
    size_t length = measure_parts(survey, expr);
    survey->depth--;
    return length;
}

static Diagnostic *report(Diagnostics *sink, const Expr *test, const Survey *survey) {
    if (survey->misfit) {
        return diagnostics_error(
            sink, survey->misfit->span,
            "a lookahead can hold only tokens, tests, and sequences and choices of them");
    }
    if (survey->is_too_large) {
        return diagnostics_error(sink, test->span,
                                 "with its fragments written out, this lookahead passes the limit "
                                 "of %d items, %d levels deep",
                                 MAX_TEST_NODES, MAX_TEST_DEPTH);
    }
    return diagnostics_error(sink, test->span, "a lookahead can look at no more than %d tokens",
                             MAX_TEST_TOKENS);
}

static void check_test(Checker *checker, const Declaration *rule, const Expr *test) {
    Survey survey = {0};
    if (measure(&survey, test->operand) <= MAX_TEST_TOKENS) {
        return;
    }
    Diagnostic *error = report(checker_spoil(checker, rule), test, &survey);
    diagnostic_help(error, "look at just the first few tokens, or put the case first as an "
                           "alternative with a cut `=>`");
}

static void visit(Checker *checker, const Declaration *rule, const Expr *expr) {
    if (expr->kind == EXPR_TEST && expr->operand) {
        check_test(checker, rule, expr);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        visit(checker, rule, expr->children.items[i]);
    }
}

void check_tests(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        visit(checker, declarations.items[i], declarations.items[i]->body);
    }
}
