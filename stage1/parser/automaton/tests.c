// Tests become conditions. An expression that holds nothing but tests is one state, so it has no
// decision in which two of them could conflict.
#include "parser/automaton/builder.h"
#include "parser/automaton/leniency.h"

typedef enum Contents {
    HOLDS_NOTHING,
    HOLDS_TESTS,
    HOLDS_MORE,
} Contents;

static Contents contents_of(Builder *builder, const Expr *expr) {
    if (expr->kind == EXPR_TEST) {
        return HOLDS_TESTS;
    }
    if (expr->kind == EXPR_NAME) {
        bool is_copied = !expr->target->is_token && builder_can_inline(expr->target);
        return is_copied && expr->target->is_nullable && builder_has_room(builder)
                   ? contents_of(builder, expr->target->body)
                   : HOLDS_MORE;
    }
    Contents most = expr->kind == EXPR_CUT ? HOLDS_MORE : HOLDS_NOTHING;
    for (size_t i = 0; i < expr->children.count && most != HOLDS_MORE; i++) {
        Contents part = contents_of(builder, expr->children.items[i]);
        most = MAX_OF(part, most);
    }
    return most;
}

static Condition condition_of(Builder *builder, const Expr *expr, Condition rest);

static Condition condition_of_token(Builder *builder, uint32_t kind, Condition rest) {
    Bitset tokens = automaton_token_set(builder->automaton, builder->arena);
    bitset_add(tokens, kind);
    leniency_soften(builder->automaton, tokens);
    return condition_on_token(builder->automaton->conditions, tokens, rest);
}

static Condition condition_of_test(Builder *builder, const Expr *test) {
    Conditions *conditions = builder->automaton->conditions;
    switch (test->test) {
    case TEST_AHEAD:
        return condition_of(builder, test->operand, CONDITION_TRUE);
    case TEST_NOT_AHEAD:
        return condition_not(conditions, condition_of(builder, test->operand, CONDITION_TRUE));
    case TEST_END:
        return condition_of_token(builder, TOKEN_EOF, CONDITION_TRUE);
    case TEST_NEWLINE:
        return condition_on_gap(conditions, 1 << GAP_LINE);
    case TEST_SAMELINE:
        return condition_on_gap(conditions, 1 << GAP_NONE | 1 << GAP_BLANK);
    default:
        return condition_on_gap(conditions, 1 << GAP_NONE);
    }
}

// Its count has a bound, unless it holds only tests. Those hold as well once as many times.
static Condition condition_of_repeat(Builder *builder, const Expr *repeat, Condition rest) {
    const Expr *body = repeat->children.items[0];
    uint32_t max = contents_of(builder, body) == HOLDS_MORE || repeat->max == 0 ? repeat->max : 1;
    Condition condition = rest;
    for (uint32_t count = max; count-- > 0 && builder_has_room(builder);) {
        condition = condition_of(builder, body, condition);
        if (count >= repeat->min) {
            condition = condition_or(builder->automaton->conditions, condition, rest);
        }
    }
    return condition;
}

static Condition condition_of_choice(Builder *builder, const Expr *choice, Condition rest) {
    Conditions *conditions = builder->automaton->conditions;
    State expect = {0};
    if (builder_is_token_set(builder, choice, &expect)) {
        return condition_on_token(conditions, expect.first, rest);
    }
    Condition condition = CONDITION_FALSE;
    for (size_t i = 0; i < choice->children.count; i++) {
        Condition alternative = condition_of(builder, choice->children.items[i], rest);
        condition = condition_or(conditions, condition, alternative);
    }
    return condition;
}

// The next tokens match the expression, and `rest` holds after them.
static Condition condition_of(Builder *builder, const Expr *expr, Condition rest) {
    if (!builder_has_room(builder)) {
        return rest;
    }
    switch (expr->kind) {
    case EXPR_TEST:
        return condition_and(builder->automaton->conditions, condition_of_test(builder, expr),
                             rest);
    case EXPR_NAME:
        return expr->target->is_token ? condition_of_token(builder, expr->target->kind, rest)
                                      : condition_of(builder, expr->target->body, rest);
    case EXPR_REPEAT:
        return condition_of_repeat(builder, expr, rest);
    case EXPR_CHOICE:
        return condition_of_choice(builder, expr, rest);
    default:
        for (size_t i = expr->children.count; i-- > 0;) {
            rest = condition_of(builder, expr->children.items[i], rest);
        }
        return rest;
    }
}

static uint32_t add_test(Builder *builder, const Expr *expr, Condition condition, uint32_t next) {
    State test = {.op = OP_WRAP, .condition = condition, .test = expr, .next = next};
    return condition == CONDITION_TRUE ? next : builder_add_state(builder, test);
}

bool builder_is_test(Builder *builder, const Expr *expr) {
    return builder->has_tests && contents_of(builder, expr) == HOLDS_TESTS;
}

uint32_t builder_compile_test(Builder *builder, const Expr *expr, uint32_t next) {
    return add_test(builder, expr, condition_of(builder, expr, CONDITION_TRUE), next);
}

// Two alternatives that hold nothing at all still conflict.
uint32_t builder_compile_alternative(Builder *builder, Decision *decision, const Expr *expr,
                                     Place place, uint32_t next) {
    Conditions *conditions = builder->automaton->conditions;
    Contents contents = builder->has_tests ? contents_of(builder, expr) : HOLDS_MORE;
    if (contents == HOLDS_MORE) {
        return builder_compile(builder, expr, place, next);
    }
    Condition open = decision->untested;
    if (contents == HOLDS_NOTHING) {
        decision->has_empty = true;
        return add_test(builder, expr, open, builder_compile(builder, expr, place, next));
    }
    Condition own =
        decision->has_empty ? CONDITION_FALSE : condition_of(builder, expr, CONDITION_TRUE);
    decision->untested = condition_and(conditions, open, condition_not(conditions, own));
    return add_test(builder, expr, condition_and(conditions, open, own), next);
}
