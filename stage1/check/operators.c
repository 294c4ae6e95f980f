// The uses of `@left` and `@right`.
#include "check/operators.h"

#include "check/renaming.h"
#include "check/solve.h"
#include "grammar/reach.h"

static Expr *before_cut(Expr *alternative) {
    return alternative->kind == EXPR_CUT ? alternative->children.items[0] : alternative;
}

const Expr *operator_left_operand(const Declaration *rule, Expr *alternative) {
    Expr *head = before_cut(alternative);
    Exprs items = expr_items(&head);
    return items.count > 0 && items.items[0]->target == rule ? items.items[0] : NULL;
}

bool operator_has_right_operand(const Declaration *rule, Expr *alternative) {
    Expr *tail = alternative->kind == EXPR_CUT ? alternative->children.items[1] : alternative;
    Exprs items = expr_items(&tail);
    return items.count > 0 && VEC_LAST(&items)->target == rule;
}

static bool has_nullable_tail(const Checker *checker, Expr *alternative) {
    Expr *head = before_cut(alternative);
    Exprs items = expr_items(&head);
    for (size_t i = 1; i < items.count; i++) {
        if (!solve_is_nullable(checker, items.items[i])) {
            return false;
        }
    }
    return head == alternative || solve_is_nullable(checker, alternative->children.items[1]);
}

static void check_tail(Checker *checker, const Declaration *rule, Expr *alternative) {
    if (has_nullable_tail(checker, alternative)) {
        Diagnostic *error = diagnostics_error(
            checker_spoil(checker, rule), alternative->span,
            "what follows `%s` in this alternative can be empty, so it would apply for ever",
            rule->name);
        diagnostic_help(error, "make it take at least one token: an operator is optional already");
    }
}

static void report_no_base(Checker *checker, const Declaration *rule) {
    checker_facts(checker, rule)->is_left_fault = true;
    Diagnostic *error =
        diagnostics_error(checker_spoil(checker, rule), rule->name_span,
                          "every alternative of `%s` begins with `%s`", rule->name, rule->name);
    diagnostic_help(error, "add one for the simplest operand, such as a number or a name");
}

static void check_left_rule(Checker *checker, const Declaration *rule) {
    Exprs alternatives = expr_alternatives(&rule->body);
    size_t operator_count = 0;
    for (size_t i = 0; i < alternatives.count; i++) {
        if (operator_left_operand(rule, alternatives.items[i])) {
            check_tail(checker, rule, alternatives.items[i]);
            operator_count++;
        }
    }
    checker_facts(checker, rule)->has_operators = operator_count > 0;
    if (operator_count == alternatives.count) {
        report_no_base(checker, rule);
    }
    if (rule->is_fragment) {
        Diagnostic *error = diagnostics_error(checker_spoil(checker, rule), rule->name_span,
                                              "the fragment `%s` cannot be `@left`", rule->name);
        diagnostic_note(error, "a fragment has no events to show how its operators nest");
        diagnostic_help(error, "make it public by naming it `%s`, or write it as a loop",
                        renaming_public(checker, rule));
    }
}

static void report_misplaced_right(Checker *checker, const Declaration *owner, const Expr *expr) {
    Diagnostic *error =
        diagnostics_error(checker_spoil(checker, owner), expr->span,
                          "`@right` can only begin a top-level alternative of a `@left` rule");
    diagnostic_help(error, "remove it, or use it as in `@left e = @right e POW e | INT;`");
}

static void refuse_right_inside(Checker *checker, const Declaration *owner, const Expr *expr) {
    for (size_t i = 0; i < expr->children.count; i++) {
        if (expr->children.items[i]->is_right_assoc) {
            report_misplaced_right(checker, owner, expr->children.items[i]);
        }
        refuse_right_inside(checker, owner, expr->children.items[i]);
    }
}

// A fragment that holds any counts as one.
static size_t count_uses(const Checker *checker, const Declaration *rule, const Expr *expr) {
    size_t count = expr->kind == EXPR_NAME && reach_has(checker->grammar, expr, rule);
    for (size_t i = 0; i < expr->children.count; i++) {
        count += count_uses(checker, rule, expr->children.items[i]);
    }
    return count;
}

// On a left-recursive alternative, a missing `@left` is reported with the recursion.
static void check_right(Checker *checker, const Declaration *owner, Expr *alternative) {
    bool is_operator = operator_left_operand(owner, alternative) != NULL;
    if (owner->is_token || (!owner->is_left && !is_operator)) {
        report_misplaced_right(checker, owner, alternative);
    } else if (!is_operator || count_uses(checker, owner, alternative) < 2) {
        Diagnostic *warning = diagnostics_warning(checker_sink(checker, owner), alternative->span,
                                                  "`@right` has no effect on this alternative");
        diagnostic_help(warning,
                        "remove it: only an alternative with `%s` at both ends can group "
                        "in two ways",
                        owner->name);
    }
}

static void check_rights(Checker *checker, const Declaration *owner) {
    Exprs alternatives = expr_alternatives(&owner->body);
    if (owner->body->kind == EXPR_CHOICE && owner->body->is_right_assoc) {
        report_misplaced_right(checker, owner, owner->body);
    }
    for (size_t i = 0; i < alternatives.count; i++) {
        if (alternatives.items[i]->is_right_assoc) {
            check_right(checker, owner, alternatives.items[i]);
        }
        refuse_right_inside(checker, owner, alternatives.items[i]);
    }
}

void check_operators(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        const Declaration *declaration = declarations.items[i];
        if (declaration->is_left && solve_is_whole_rule(declaration)) {
            check_left_rule(checker, declaration);
        }
        check_rights(checker, declaration);
    }
}
