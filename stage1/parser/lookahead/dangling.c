#include "parser/lookahead/dangling.h"

enum {
    MAX_RULES_ENTERED = 4
};

static bool are_alike(const Expr *left, const Expr *right) {
    if (left == right) {
        return true;
    }
    bool is_alike =
        left->kind == right->kind && left->target == right->target && left->min == right->min &&
        left->max == right->max && left->children.count == right->children.count &&
        left->test == right->test &&
        (left->kind != EXPR_TEST || !left->operand || are_alike(left->operand, right->operand));
    for (size_t i = 0; is_alike && i < left->children.count; i++) {
        is_alike = are_alike(left->children.items[i], right->children.items[i]);
    }
    return is_alike;
}

static bool is_loop(const Decision *decision) {
    return decision->kind == DECISION_OPERATORS || decision->expr->max == REPEAT_UNBOUNDED;
}

// What an alternative takes: that of an operator has its left operand behind it.
static const Expr *alternative_body(const Alternative *alternative) {
    return alternative->operator_body ? alternative->operator_body : alternative->expr;
}

static bool fits_one_round(const Expr *body, const Expr *expr) {
    if (are_alike(body, expr)) {
        return true;
    }
    bool is_wrapper = body->kind == EXPR_CHOICE ||
                      (body->kind == EXPR_SEQUENCE && body->children.count == 1) ||
                      (body->kind == EXPR_REPEAT && body->min <= 1 && body->max >= 1);
    for (size_t i = 0; is_wrapper && i < body->children.count; i++) {
        if (fits_one_round(body->children.items[i], expr)) {
            return true;
        }
    }
    return false;
}

// A loop takes several rounds, so it covers whatever is made only of parts that it covers.
static bool covers(const Decision *own, const Expr *expr, size_t rules_entered) {
    for (size_t i = 0; i + 1 < own->alternatives.count; i++) {
        if (fits_one_round(alternative_body(&own->alternatives.items[i]), expr)) {
            return true;
        }
    }
    if (expr->kind == EXPR_NAME) {
        return !expr->target->is_token && rules_entered < MAX_RULES_ENTERED &&
               covers(own, expr->target->body, rules_entered + 1);
    }
    bool is_covered = expr->kind == EXPR_CHOICE || is_loop(own);
    for (size_t i = 0; is_covered && i < expr->children.count; i++) {
        is_covered = covers(own, expr->children.items[i], rules_entered);
    }
    return is_covered;
}

bool dangling_covers(const Decision *own, const Decision *later, const Alternative *alternative) {
    return own->kind != DECISION_CHOICE && later->kind != DECISION_CHOICE && alternative->expr &&
           covers(own, alternative_body(alternative), 0);
}
