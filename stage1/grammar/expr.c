#include "grammar/expr.h"

Expr *expr_new(Arena *arena, ExprKind kind, Span span) {
    Expr *expr = ARENA_NEW(arena, Expr);
    expr->kind = kind;
    expr->span = span;
    return expr;
}

Expr *expr_wrap(Arena *arena, ExprKind kind, Span span, Expr *child) {
    Expr *expr = expr_new(arena, kind, span);
    VEC_PUSH(arena, &expr->children, child);
    return expr;
}

Expr *expr_simplify(Expr *list) {
    return list->children.count == 1 ? list->children.items[0] : list;
}

Expr *expr_copy_node(Arena *arena, const Expr *expr) {
    Expr *copy = arena_copy(arena, expr, 1, sizeof *expr);
    copy->children = (Exprs){0};
    return copy;
}

void expr_pass_marks(const Expr *expr, Expr *heir) {
    heir->is_right_assoc |= expr->is_right_assoc;
    if (expr->node_name) {
        heir->node_name = expr->node_name;
        heir->node_span = expr->node_span;
        heir->node = expr->node;
    }
}

void expr_ignore_case(Expr *pattern) {
    pattern->ignores_case = pattern->kind == EXPR_LITERAL || pattern->kind == EXPR_RANGE ||
                            pattern->kind == EXPR_PROPERTY || pattern->kind == EXPR_NAME ||
                            pattern->kind == EXPR_INNER_USE;
    for (size_t i = 0; i < pattern->children.count; i++) {
        expr_ignore_case(pattern->children.items[i]);
    }
}

void expr_follow_antlr(Expr *body) {
    body->follows_antlr = true;
    for (size_t i = 0; i < body->children.count; i++) {
        expr_follow_antlr(body->children.items[i]);
    }
}

static Exprs children_or_self(Expr *const *expr, ExprKind kind) {
    return (*expr)->kind == kind ? (*expr)->children : (Exprs){(Expr **)expr, 1, 1};
}

Exprs expr_alternatives(Expr *const *expr) {
    return children_or_self(expr, EXPR_CHOICE);
}

Exprs expr_items(Expr *const *expr) {
    return children_or_self(expr, EXPR_SEQUENCE);
}
