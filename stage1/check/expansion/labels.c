// A label on a group or a fragment goes to each token and public rule in it that has none.
#include "check/expansion/expander.h"

// A fragment, with a label on all that it holds.
typedef struct Labelled {
    Declaration *copy;
    const Declaration *fragment;
    const char *label;
} Labelled;

typedef struct Labeller {
    Expander *expander;
    Interner keys;
    VEC(Labelled) copies; // By number in `keys`.
} Labeller;

static Declaration *labelled_copy(Labeller *labeller, const Declaration *fragment,
                                  const char *label) {
    Expander *expander = labeller->expander;
    const char *key = string_format(expander->scratch, "%p %s", (const void *)fragment, label);
    bool is_new = false;
    uint32_t number = interner_add_string(&labeller->keys, key, &is_new);
    if (is_new) {
        Labelled labelled = {expander_add_copy(expander, fragment), fragment, label};
        VEC_PUSH(expander->scratch, &labeller->copies, labelled);
    }
    return labeller->copies.items[number].copy;
}

static void label_name(Labeller *labeller, Expr *name, const char *outer_label) {
    const char *label = name->label ? name->label : outer_label;
    const Declaration *target = expander_target(labeller->expander, name);
    if (label && target && target->is_fragment && !target->is_token) {
        name->target = labelled_copy(labeller, target, label);
        name->group_label = label;
        name->label = NULL;
    } else {
        name->label = label;
    }
}

// Returns what takes the place of the expression. `label` may be NULL.
static Expr *spread(Labeller *labeller, Expr *expr, const char *label) {
    if (expr->group_label) {
        return expr;
    }
    if (expr->kind == EXPR_LABEL) {
        Expr *inner = spread(labeller, expr->children.items[0], expr->label);
        if (inner->kind != EXPR_NAME && !inner->group_label) {
            inner->group_label = expr->label;
        }
        expr_pass_marks(expr, inner);
        return inner;
    }
    if (expr->kind == EXPR_NAME) {
        label_name(labeller, expr, label);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        expr->children.items[i] =
            spread(labeller, expr->children.items[i], expr->kind == EXPR_TEST ? NULL : label);
    }
    return expr;
}

static Expr *copy_deeply(Expander *expander, const Expr *expr) {
    Expr *copy = expr_copy_node(expander->arena, expr);
    expander->added_nodes++;
    for (size_t i = 0; i < expr->children.count; i++) {
        Expr *child = copy_deeply(expander, expr->children.items[i]);
        VEC_PUSH(expander->arena, &copy->children, child);
    }
    return copy;
}

// A choice that has become a named alternative must not be taken for the rule's own.
static Expr *keep_one_alternative(Arena *arena, Expr *body) {
    if (body->kind != EXPR_CHOICE || !body->node_name) {
        return body;
    }
    Expr *alternative = expr_wrap(arena, EXPR_SEQUENCE, body->span, body);
    expr_pass_marks(body, alternative);
    body->node_name = NULL;
    body->node = NULL;
    return alternative;
}

void expand_labels(Expander *expander) {
    Labeller labeller = {.expander = expander, .keys = {.arena = expander->scratch}};
    const Declarations *declarations = &expander->grammar->declarations;
    for (size_t i = 0, count = declarations->count; i < count; i++) {
        Declaration *rule = declarations->items[i];
        if (!rule->is_token) {
            rule->body = keep_one_alternative(expander->arena, spread(&labeller, rule->body, NULL));
        }
    }
    for (size_t i = 0; i < labeller.copies.count; i++) {
        Labelled labelled = labeller.copies.items[i];
        if (expander_has_room(expander, 1)) {
            Expr *body = copy_deeply(expander, labelled.fragment->body);
            labelled.copy->body = spread(&labeller, body, labelled.label);
        } else {
            expander_report_too_large(expander, labelled.copy);
        }
    }
}
