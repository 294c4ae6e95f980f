#include "emit/tree_sitter/yields.h"

#include "base/bitset.h"
#include "base/worklist.h"

// Every rule can finish, so a part that can take tokens lets the whole take them.
Yield yield_of(const Yield *known, const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        return known[expr->target->index];
    }
    bool is_choice = expr->kind == EXPR_CHOICE;
    Yield whole = {.can_be_empty = !is_choice};
    for (size_t i = 0; i < expr->children.count; i++) {
        Yield part = yield_of(known, expr->children.items[i]);
        whole.can_take_tokens |= part.can_take_tokens;
        whole.can_be_empty = is_choice ? whole.can_be_empty || part.can_be_empty
                                       : whole.can_be_empty && part.can_be_empty;
    }
    if (expr->kind == EXPR_REPEAT) {
        whole.can_be_empty |= expr->min == 0;
        whole.can_take_tokens &= expr->max > 0;
    }
    return whole;
}

static void note_uses(Arena *arena, Numbers *users, const Declaration *rule, const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        Numbers *list = &users[expr->target->index];
        if (list->count == 0 || VEC_LAST(list) != rule->index) {
            numbers_push(arena, list, rule->index);
        }
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        note_uses(arena, users, rule, expr->children.items[i]);
    }
}

static bool update(Yield *known, const Declaration *rule) {
    Yield before = known[rule->index];
    Yield after = yield_of(known, rule->body);
    known[rule->index] = after;
    return after.can_be_empty != before.can_be_empty ||
           after.can_take_tokens != before.can_take_tokens;
}

const Yield *yields_find(Arena *arena, const Grammar *grammar) {
    Declarations declarations = grammar->declarations;
    Yield *known = ARENA_ARRAY(arena, Yield, declarations.count);
    Numbers *users = ARENA_ARRAY(arena, Numbers, declarations.count);
    Worklist rules = worklist_new(arena, declarations.count);
    for (uint32_t i = 0; i < declarations.count; i++) {
        known[i].can_take_tokens = declarations.items[i]->is_token;
        if (!declarations.items[i]->is_token) {
            note_uses(arena, users, declarations.items[i], declarations.items[i]->body);
            worklist_add(&rules, i);
        }
    }
    while (!worklist_is_empty(&rules)) {
        uint32_t rule = worklist_take(&rules);
        if (update(known, declarations.items[rule])) {
            worklist_add_all(&rules, users[rule]);
        }
    }
    for (size_t i = 0; i < declarations.count; i++) {
        known[i].is_used = users[i].count > 0;
    }
    return known;
}
