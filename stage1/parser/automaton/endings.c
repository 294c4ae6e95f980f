// The places at which an alternative of a `@left` rule can end, and the operands that stand there.
#include "check/operators.h"
#include "parser/automaton/builder.h"

// A walk over what can come first in an expression.
typedef struct FirstWalk {
    Arena *scratch;
    Bitset tokens;
    Interner seen; // Declarations.
    VEC(const Expr *) pending;
} FirstWalk;

bool builder_can_be_empty(const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        return expr->target->is_nullable;
    }
    size_t empty_count = 0;
    for (size_t i = 0; i < expr->children.count; i++) {
        empty_count += builder_can_be_empty(expr->children.items[i]);
    }
    if (expr->kind == EXPR_CHOICE) {
        return empty_count > 0;
    }
    return empty_count == expr->children.count || (expr->kind == EXPR_REPEAT && expr->min == 0);
}

static void add_first(FirstWalk *walk, const Expr *expr) {
    const Declaration *target = expr->target;
    if (target && target->is_token) {
        bitset_add(walk->tokens, target->kind);
    } else if (target && interner_insert_address(&walk->seen, target)) {
        VEC_PUSH(walk->scratch, &walk->pending, target->body);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        add_first(walk, expr->children.items[i]);
        if (expr->kind != EXPR_CHOICE && !builder_can_be_empty(expr->children.items[i])) {
            return;
        }
    }
}

// As in `e (COMMA e)+`. A whole expression takes such a tail itself, so no guard could find it.
static bool begins_operator(const Declaration *rule, const Expr *optional) {
    Exprs alternatives = expr_alternatives(&rule->body);
    for (size_t i = 0; i < alternatives.count; i++) {
        Exprs items = expr_items(&alternatives.items[i]);
        if (items.count > 1 && operator_left_operand(rule, alternatives.items[i]) &&
            items.items[1]->kind == EXPR_REPEAT && items.items[1]->children.items[0] == optional) {
            return true;
        }
    }
    return false;
}

Place builder_before_optional(Builder *builder, Place place, const Expr *optional) {
    if (!place.ending.rule || begins_operator(place.ending.rule, optional)) {
        return place;
    }
    Arena scratch = {0};
    FirstWalk walk = {.scratch = &scratch,
                      .tokens = automaton_token_set(builder->automaton, builder->arena),
                      .seen = {.arena = &scratch}};
    add_first(&walk, optional);
    while (walk.pending.count > 0) {
        add_first(&walk, VEC_POP(&walk.pending));
    }
    arena_free(&scratch);
    if (place.ending.tail.words) {
        bitset_unite(walk.tokens, place.ending.tail);
    }
    place.ending.tail = bitset_is_empty(walk.tokens) ? (Bitset){0} : walk.tokens;
    return place;
}

Place builder_before(Builder *builder, Place place, const Expr *item) {
    if (place.ending.rule && (item->follows_antlr || !builder_can_be_empty(item))) {
        place.ending = (Ending){0};
    }
    return builder_before_optional(builder, place, item);
}

bool builder_limits_operators(Ending ending) {
    return ending.rule && ending.operators < builder_count_operators(ending.rule);
}

// Only the input tells whether an operand before a tail is the last. A guard looks for the tail
// behind a whole expression; if it is there, the operand is enclosed and takes all of that.
uint32_t builder_compile_last_operand(Builder *builder, const Expr *name, Place place,
                                      uint32_t next) {
    Ending ending = place.ending;
    uint32_t label = name->label_number;
    uint32_t last =
        builder_add_call(builder, builder_rule_routine(ending.rule, ending.operators), label, next);
    if (!ending.tail.words || !builder_limits_operators(ending)) {
        return last;
    }
    Routine whole = {.kind = ROUTINE_ENCLOSED,
                     .rule = ending.rule,
                     .is_ordered = place.is_ordered,
                     .label = label,
                     .ending = {.tail = ending.tail}};
    builder->nesting += place.is_ordered;
    uint32_t enclosed = builder_add_call(builder, whole, 0, next);
    builder->nesting -= place.is_ordered;
    Routine guard = {.kind = ROUTINE_GUARD, .rule = ending.rule, .ending = {.tail = ending.tail}};
    Alternative guarded = {.state = enclosed,
                           .expr = name,
                           .is_cut = true,
                           .guard = builder_find_routine(builder, guard)};
    Decision *choice = builder_add_decision(builder, DECISION_CHOICE, name, place);
    builder_add_alternative(builder, choice, guarded);
    builder_add_alternative(builder, choice, (Alternative){.state = last, .expr = name});
    return builder_add_decide(builder, choice);
}

uint32_t builder_compile_enclosed(Builder *builder, Routine enclosed, uint32_t next) {
    Routine whole = builder_rule_routine(enclosed.rule, ALL_OPERATORS);
    return builder_add_call(builder, whole, enclosed.label, next);
}

uint32_t builder_compile_guard(Builder *builder, Routine guard, uint32_t next) {
    State tail = {.op = OP_EXPECT, .first = guard.ending.tail, .next = next};
    return builder_add_call(builder, builder_rule_routine(guard.rule, ALL_OPERATORS), 0,
                            builder_add_state(builder, tail));
}
