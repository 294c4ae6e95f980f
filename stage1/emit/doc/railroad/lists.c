#include "emit/doc/railroad/lists.h"

#include <string.h>

static void add_items(Arena *arena, Exprs *items, Expr *expr) {
    if (expr->kind == EXPR_SEQUENCE) {
        for (size_t i = 0; i < expr->children.count; i++) {
            add_items(arena, items, expr->children.items[i]);
        }
    } else if (expr->kind != EXPR_BREAK) {
        VEC_PUSH(arena, items, expr);
    }
}

Exprs lists_flatten(Arena *arena, Expr *expr) {
    Exprs items = {0};
    add_items(arena, &items, expr);
    return items;
}

static Exprs slice(Exprs items, size_t start, size_t end) {
    return (Exprs){items.items + start, end - start, end - start};
}

static bool same_text(const char *left, const char *right) {
    return left && right ? strcmp(left, right) == 0 : left == right;
}

static bool same_node(const Expr *left, const Expr *right) {
    return left->kind == right->kind && same_text(left->text, right->text) &&
           same_text(left->label, right->label) && left->min == right->min &&
           left->max == right->max && left->is_lazy == right->is_lazy &&
           left->test == right->test && same_text(left->count_name, right->count_name) &&
           left->uses_count == right->uses_count && left->ignores_case == right->ignores_case &&
           numbers_equal(left->codepoints, right->codepoints);
}

static bool same_items(Exprs left, Exprs right) {
    bool is_same = left.count == right.count;
    for (size_t i = 0; is_same && i < left.count; i++) {
        is_same = same_node(left.items[i], right.items[i]) &&
                  same_items(left.items[i]->children, right.items[i]->children);
    }
    return is_same;
}

// The items that a plain `*` repeats. Any other expression has none.
static Exprs starred_items(Arena *arena, const Expr *expr) {
    bool is_star = expr->kind == EXPR_REPEAT && expr->min == 0 && expr->max == REPEAT_UNBOUNDED &&
                   !expr->is_lazy && !expr->count_name;
    return is_star ? lists_flatten(arena, expr->children.items[0]) : (Exprs){0};
}

static size_t shorter_count(Exprs left, Exprs right) {
    return MIN_OF(left.count, right.count);
}

// x (SEP x)*, with the longest x that ends `before`.
static Stretch match_before(Exprs before, Exprs body) {
    for (size_t count = shorter_count(before, body); count > 0; count--) {
        Exprs element = slice(body, body.count - count, body.count);
        if (same_items(element, slice(before, before.count - count, before.count))) {
            return (Stretch){element, slice(body, 0, body.count - count), true};
        }
    }
    return (Stretch){0};
}

// (x SEP)* x, with the longest x that begins `after`.
static Stretch match_after(Exprs body, Exprs after) {
    for (size_t count = shorter_count(body, after); count > 0; count--) {
        if (same_items(slice(body, 0, count), slice(after, 0, count))) {
            return (Stretch){slice(body, 0, count), slice(body, count, body.count), true};
        }
    }
    return (Stretch){0};
}

Stretches lists_find(Arena *arena, Exprs items) {
    Stretches stretches = {0};
    size_t unclaimed = 0; // From here on, each item so far is a stretch of its own.
    for (size_t i = 0; i < items.count; i++) {
        Exprs body = starred_items(arena, items.items[i]);
        Stretch stretch = match_before(slice(items, unclaimed, i), body);
        stretches.count -= stretch.element.count;
        if (!stretch.is_list) {
            stretch = match_after(body, slice(items, i + 1, items.count));
            i += stretch.element.count;
        }
        if (stretch.is_list) {
            unclaimed = i + 1;
        } else {
            stretch.element = slice(items, i, i + 1);
        }
        VEC_PUSH(arena, &stretches, stretch);
    }
    return stretches;
}
