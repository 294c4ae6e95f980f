// The states of each kind of expression.
#include "parser/automaton/builder.h"

static Place not_at_end(Place place) {
    place.operators = ALL_OPERATORS;
    return place;
}

static Place inside_fragment(Place place, const Declaration *fragment) {
    return (Place){fragment, place.is_greedy || fragment->is_greedy, place.operators,
                   place.left_rule};
}

Routine builder_rule_routine(const Declaration *rule, uint32_t operators) {
    uint32_t all = builder_count_operators(rule);
    return (Routine){.kind = rule->is_fragment ? ROUTINE_FRAGMENT : ROUTINE_RULE,
                     .rule = rule,
                     .operators = operators < all ? operators : all};
}

// Messages name a fragment by the state at which it begins.
static void note_fragment(Builder *builder, const Declaration *fragment, uint32_t entry,
                          uint32_t next) {
    State *state = &builder->automaton->states.items[entry];
    if (entry != next && state->op != OP_CALL) {
        state->fragment = fragment;
        state->after_fragment = next;
    }
}

static uint32_t lower_rule_name(Builder *builder, const Expr *name, Place place, uint32_t next) {
    const Declaration *rule = name->target;
    bool needs_precedence = place.operators != ALL_OPERATORS && builder_can_inline(rule);
    if (needs_precedence || builder_inlines(builder, rule)) {
        uint32_t entry = builder_lower(builder, rule->body, inside_fragment(place, rule), next);
        note_fragment(builder, rule, entry, next);
        return entry;
    }
    uint32_t operators = rule == place.left_rule ? place.operators : ALL_OPERATORS;
    return builder_add_call(builder, builder_rule_routine(rule, operators), name->label_number,
                            next);
}

static uint32_t lower_sequence(Builder *builder, Exprs items, Place place, uint32_t next) {
    for (size_t i = items.count; i-- > 0;) {
        next = builder_lower(builder, items.items[i], place, next);
        place = not_at_end(place);
    }
    return next;
}

static uint32_t lower_cut(Builder *builder, const Expr *cut, Place place, uint32_t next) {
    Routine trial = {.kind = ROUTINE_TRIAL,
                     .rule = place.rule,
                     .expr = cut->children.items[0],
                     .is_greedy = place.is_greedy,
                     .operators = ALL_OPERATORS,
                     .left_rule = place.left_rule};
    const Expr *post = cut->children.items[1];
    if (post->kind == EXPR_SEQUENCE && post->children.count == 0) {
        trial.operators = place.operators;
    }
    return builder_add_call(builder, trial, 0, builder_lower(builder, post, place, next));
}

// A cut that is the whole body of a rule serves each alternative that is only that rule.
static bool is_cut_arm(Builder *builder, const Expr *expr) {
    bool is_call = expr->kind == EXPR_NAME && !expr->target->is_token &&
                   !builder_inlines(builder, expr->target);
    return (is_call ? expr->target->body : expr)->kind == EXPR_CUT;
}

// Whether it is a cut, or a choice with one, maybe by way of fragments.
static bool has_cut_arm(Builder *builder, const Expr *expr) {
    if (expr->kind == EXPR_NAME && !expr->target->is_token && builder_has_room(builder) &&
        builder_inlines(builder, expr->target)) {
        return !builder->fragments[expr->target->index].tokens.words &&
               has_cut_arm(builder, expr->target->body);
    }
    for (size_t i = 0; expr->kind == EXPR_CHOICE && i < expr->children.count; i++) {
        if (has_cut_arm(builder, expr->children.items[i])) {
            return true;
        }
    }
    return is_cut_arm(builder, expr);
}

// A cut must be an arm of the very decision in which it competes, so a group or a fragment that
// holds one gives an arm for each of its alternatives.
void builder_lower_arms(Builder *builder, Decision *decision, const Expr *expr, Place place,
                        uint32_t next) {
    bool is_cut = is_cut_arm(builder, expr);
    if (is_cut || !has_cut_arm(builder, expr)) {
        uint32_t state = builder_lower(builder, expr, place, next);
        Arm arm = {.state = state, .expr = expr, .is_cut = is_cut};
        builder_add_arm(builder, decision, arm);
    } else if (expr->kind == EXPR_NAME) {
        builder_lower_arms(builder, decision, expr->target->body,
                           inside_fragment(place, expr->target), next);
    } else {
        for (size_t i = 0; i < expr->children.count; i++) {
            builder_lower_arms(builder, decision, expr->children.items[i], place, next);
        }
    }
}

static uint32_t lower_choice(Builder *builder, const Expr *choice, Place place, uint32_t next) {
    Decision *decision = builder_add_decision(builder, DECISION_CHOICE, choice, place);
    for (size_t i = 0; i < choice->children.count; i++) {
        builder_lower_arms(builder, decision, choice->children.items[i], place, next);
    }
    return builder_add_decide(builder, decision);
}

// One copy that may be left out: it goes on at `after`, and going past it goes on at `next`.
static uint32_t lower_optional(Builder *builder, const Expr *repeat, Place place, uint32_t after,
                               uint32_t next) {
    Decision *decision = builder_add_decision(builder, DECISION_REPEAT, repeat, place);
    builder_lower_arms(builder, decision, repeat->children.items[0], place, after);
    builder_add_arm(builder, decision, (Arm){.state = next});
    return builder_add_decide(builder, decision);
}

static const Decision *lower_loop(Builder *builder, const Expr *repeat, Place place,
                                  uint32_t next) {
    Decision *decision = builder_add_decision(builder, DECISION_REPEAT, repeat, place);
    uint32_t loop = builder_add_decide(builder, decision);
    builder_lower_arms(builder, decision, repeat->children.items[0], place, loop);
    builder_add_arm(builder, decision, (Arm){.state = next});
    return decision;
}

// Lowers what may be left out, and returns how many of the required copies are still to be made.
static uint32_t lower_repeat_tail(Builder *builder, const Expr *repeat, Place place,
                                  uint32_t *entry) {
    uint32_t next = *entry;
    if (repeat->max != REPEAT_UNBOUNDED) {
        for (uint32_t i = repeat->min; i < repeat->max && builder_has_room(builder); i++) {
            *entry = lower_optional(builder, repeat, place, *entry, next);
        }
        return repeat->min;
    }
    const Decision *loop = lower_loop(builder, repeat, place, next);
    bool shares_body = repeat->min > 0 && loop->arms.count == 2;
    *entry = shares_body ? loop->arms.items[0].state : loop->state;
    return repeat->min - shares_body;
}

static uint32_t lower_repeat(Builder *builder, const Expr *repeat, Place place, uint32_t next) {
    const Expr *outer = builder->repeat;
    bool is_counted = repeat->min > 1 || (repeat->max > 1 && repeat->max != REPEAT_UNBOUNDED);
    builder->repeat = is_counted && !outer ? repeat : outer;
    place = repeat->max == 1 ? place : not_at_end(place);
    uint32_t copies = lower_repeat_tail(builder, repeat, place, &next);
    for (; copies > 0 && builder_has_room(builder); copies--) {
        next = builder_lower(builder, repeat->children.items[0], place, next);
    }
    builder->repeat = outer;
    return next;
}

uint32_t builder_lower(Builder *builder, const Expr *expr, Place place, uint32_t next) {
    State expect = {.next = next};
    if (!builder_has_room(builder)) {
        return next;
    }
    if (builder_is_token_set(builder, expr, &expect)) {
        uint32_t state = builder_add_state(builder, expect);
        if (expr->kind == EXPR_NAME && expr->target->is_fragment) {
            note_fragment(builder, expr->target, state, next);
        }
        return state;
    }
    switch (expr->kind) {
    case EXPR_NAME:
        return lower_rule_name(builder, expr, place, next);
    case EXPR_CHOICE:
        return lower_choice(builder, expr, place, next);
    case EXPR_REPEAT:
        return lower_repeat(builder, expr, place, next);
    case EXPR_CUT:
        return lower_cut(builder, expr, place, next);
    default:
        return lower_sequence(builder, expr->children, place, next);
    }
}
