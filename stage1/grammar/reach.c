#include "grammar/reach.h"

typedef struct Reach {
    Arena *arena;
    Bitset converted; // May have no words.
    Bitset named;
    VEC(const Expr *) pending;
} Reach;

static bool is_written_out(const Reach *reach, const Declaration *declaration) {
    bool is_converted = reach->converted.words && bitset_has(reach->converted, declaration->index);
    return !declaration->is_token && (declaration->is_fragment || is_converted);
}

static void visit(Reach *reach, const Expr *expr) {
    const Declaration *target = expr->target;
    if (target && bitset_insert(reach->named, target->index)) {
        if (is_written_out(reach, target)) {
            VEC_PUSH(reach->arena, &reach->pending, target->body);
        }
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        visit(reach, expr->children.items[i]);
    }
}

bool reach_would_have(const Grammar *grammar, const Expr *expr, const Declaration *rule,
                      Bitset converted) {
    Arena scratch = {0};
    Reach reach = {&scratch, converted, bitset_new(&scratch, grammar->declarations.count), {0}};
    visit(&reach, expr);
    while (reach.pending.count > 0) {
        visit(&reach, VEC_POP(&reach.pending));
    }
    bool is_named = bitset_has(reach.named, rule->index);
    arena_free(&scratch);
    return is_named;
}

bool reach_has(const Grammar *grammar, const Expr *expr, const Declaration *rule) {
    return reach_would_have(grammar, expr, rule, (Bitset){0});
}
