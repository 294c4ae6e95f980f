// The operand of `(?=x)` or `(?!x)` in a rule must be a bounded run of tokens.
#include "check/checker.h"

enum {
    MAX_TEST_TOKENS = 32,
    MAX_TEST_NODES = 100000, // With its fragments written out.
    MAX_TEST_DEPTH = 1000,
};

typedef struct Survey {
    const Expr *misfit; // The first part that has no bound.
    size_t nodes, depth;
} Survey;

static size_t greater(size_t first, size_t second) {
    return first > second ? first : second;
}

static bool is_misfit(const Expr *expr) {
    const Declaration *rule = expr->target && !expr->target->is_token ? expr->target : NULL;
    return expr->kind == EXPR_CUT || (expr->kind == EXPR_REPEAT && expr->max == REPEAT_UNBOUNDED) ||
           (rule && (!rule->is_fragment || rule->is_recursive));
}

static size_t measure(Survey *survey, const Expr *expr);

static size_t measure_parts(Survey *survey, const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        return expr->target && !expr->target->is_token ? measure(survey, expr->target->body) : 1;
    }
    if (expr->kind == EXPR_TEST) {
        return expr->operand ? measure(survey, expr->operand) : 0;
    }
    size_t length = 0;
    size_t earlier_nodes = survey->nodes;
    for (size_t i = 0; i < expr->children.count; i++) {
        size_t part = measure(survey, expr->children.items[i]);
        length = expr->kind == EXPR_CHOICE ? greater(length, part) : length + part;
    }
    if (expr->kind == EXPR_REPEAT && survey->nodes <= MAX_TEST_NODES) {
        size_t copies = expr->max > MAX_TEST_TOKENS ? MAX_TEST_NODES : expr->max;
        survey->nodes += survey->nodes > earlier_nodes ? copies : 0;
        length *= copies;
    }
    return length > MAX_TEST_TOKENS ? MAX_TEST_TOKENS + 1 : length;
}

// The most tokens that it can look at, up to one more than the limit.
static size_t measure(Survey *survey, const Expr *expr) {
    if (is_misfit(expr) && !survey->misfit) {
        survey->misfit = expr;
    }
    if (survey->misfit || ++survey->nodes > MAX_TEST_NODES || survey->depth > MAX_TEST_DEPTH) {
        return MAX_TEST_TOKENS + 1;
    }
    survey->depth++;
    size_t length = measure_parts(survey, expr);
    survey->depth--;
    return length;
}

static void check_test(Checker *checker, const Declaration *rule, const Expr *test) {
    Survey survey = {0};
    if (measure(&survey, test->operand) <= MAX_TEST_TOKENS) {
        return;
    }
    Diagnostics *sink = checker_spoil(checker, rule);
    Diagnostic *error =
        survey.misfit
            ? diagnostics_error(
                  sink, survey.misfit->span,
                  "a lookahead can hold only tokens, tests, and sequences and choices of them")
            : diagnostics_error(sink, test->span, "a lookahead can look at no more than %d tokens",
                                MAX_TEST_TOKENS);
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
