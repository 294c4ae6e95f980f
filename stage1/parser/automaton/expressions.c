// The states of each kind of expression.
#include "grammar/reach.h"
#include "parser/automaton/builder.h"

static Place inside_fragment(Place place, const Declaration *fragment) {
    return (Place){fragment, place.is_greedy || fragment->is_greedy, place.ending,
                   place.is_ordered || fragment->is_ordered};
}

Routine builder_rule_routine(const Declaration *rule, uint32_t operators) {
    uint32_t all = builder_count_operators(rule);
    return (Routine){.kind = rule->is_fragment ? ROUTINE_FRAGMENT : ROUTINE_RULE,
                     .rule = rule,
                     .is_ordered = rule->is_ordered,
                     .operators = operators < all ? operators : all};
}

// Messages name a fragment by the state at which it begins.
static void note_fragment(Builder *builder, const Declaration *fragment, uint32_t entry,
                          uint32_t next) {
    State *state = &builder->automaton->states.items[entry];
    if (entry != next && state->op != OP_CALL && !rule_is_fragment_with_arguments(fragment)) {
        state->fragment = fragment;
        state->after_fragment = next;
    }
}

static bool holds_operand(const Builder *builder, const Declaration *rule, Ending ending) {
    return rule->is_fragment && builder_limits_operators(ending) &&
           reach_has(builder->automaton->grammar, rule->body, ending.rule);
}

// A fragment that holds an operand gets a copy, or else a routine, for each precedence. One with a
// cut is copied into an ordered rule, since the cut closes the choices of that rule.
static uint32_t compile_rule_name(Builder *builder, const Expr *name, Place place, uint32_t next) {
    const Declaration *rule = name->target;
    if (rule == place.ending.rule) {
        return builder_compile_last_operand(builder, name, place, next);
    }
    bool is_last = place.ending.rule && !place.ending.tail.words;
    bool needs_precedence = holds_operand(builder, rule, place.ending);
    bool cuts_user = place.is_ordered && builder_holds_cut(builder, name);
    if (((is_last || needs_precedence || cuts_user) && builder_can_inline(rule)) ||
        builder_inlines(builder, rule)) {
        uint32_t entry = builder_compile(builder, rule->body, inside_fragment(place, rule), next);
        note_fragment(builder, rule, entry, next);
        return entry;
    }
    Routine callee = builder_rule_routine(rule, ALL_OPERATORS);
    callee.is_ordered |= place.is_ordered && rule->is_fragment;
    callee.ending = needs_precedence ? place.ending : (Ending){0};
    return builder_add_call(builder, callee, name->label_number, next);
}

static uint32_t compile_sequence(Builder *builder, Exprs items, Place place, uint32_t next) {
    for (size_t i = items.count; i-- > 0;) {
        next = builder_compile(builder, items.items[i], place, next);
        place = i > 0 ? builder_before(builder, place, items.items[i]) : place;
    }
    return next;
}

// How many routines lie between a cut in an ordered rule and the caller of that rule.
static uint32_t reach_of_ordered_cut(const Builder *builder) {
    const Routine *around = &builder->automaton->routines.items[builder->routine];
    return 1 + around->cut_reach + (around->kind == ROUTINE_OPERAND);
}

static uint32_t compile_cut(Builder *builder, const Expr *cut, Place place, uint32_t next) {
    const Expr *post = cut->children.items[1];
    Routine speculation = {.kind = ROUTINE_SPECULATION,
                           .rule = place.rule,
                           .expr = cut->children.items[0],
                           .is_greedy = place.is_greedy,
                           .is_ordered = place.is_ordered,
                           .cut_reach = place.is_ordered ? reach_of_ordered_cut(builder) : 0,
                           .ending = builder_before(builder, place, post).ending};
    builder->automaton->routines.items[builder->routine].holds_cut = true;
    return builder_add_call(builder, speculation, 0, builder_compile(builder, post, place, next));
}

// A cut that is the whole body of a rule serves each alternative that is only that rule.
static bool is_cut_alternative(Builder *builder, const Expr *expr) {
    bool is_call = expr->kind == EXPR_NAME && !expr->target->is_token &&
                   !builder_inlines(builder, expr->target);
    return (is_call ? expr->target->body : expr)->kind == EXPR_CUT;
}

// A cut must be an alternative of the very decision in which it competes, so a group or a fragment
// that holds one gives an alternative for each of its alternatives.
void builder_compile_alternatives(Builder *builder, Decision *decision, const Expr *expr,
                                  Place place, uint32_t next) {
    bool is_cut = is_cut_alternative(builder, expr);
    if (is_cut || !grammar_offers_cut(expr) || !builder_has_room(builder)) {
        builder->nesting += decision->is_ordered;
        uint32_t state = builder_compile_alternative(builder, decision, expr, place, next);
        builder->nesting -= decision->is_ordered;
        Alternative alternative = {.state = state, .expr = expr, .is_cut = is_cut};
        builder_add_alternative(builder, decision, alternative);
    } else if (expr->kind == EXPR_NAME) {
        builder_compile_alternatives(builder, decision, expr->target->body,
                                     inside_fragment(place, expr->target), next);
    } else {
        for (size_t i = 0; i < expr->children.count; i++) {
            builder_compile_alternatives(builder, decision, expr->children.items[i], place, next);
        }
    }
}

static uint32_t compile_choice(Builder *builder, const Expr *choice, Place place, uint32_t next) {
    Decision *decision = builder_add_decision(builder, DECISION_CHOICE, choice, place);
    for (size_t i = 0; i < choice->children.count; i++) {
        builder_compile_alternatives(builder, decision, choice->children.items[i], place, next);
    }
    return builder_add_decide(builder, decision);
}

// Going in leads on to `after`, and going past to `next`.
static void compile_in_or_past(Builder *builder, Decision *decision, Place place, uint32_t after,
                               uint32_t next) {
    const Expr *repeat = decision->expr;
    Alternative past = {.state = next};
    if (repeat->is_lazy) {
        builder_add_alternative(builder, decision, past);
    }
    builder_compile_alternatives(builder, decision, repeat->children.items[0], place, after);
    if (!repeat->is_lazy) {
        builder_add_alternative(builder, decision, past);
    }
}

// One copy that may be left out: it goes on at `after`, and going past it goes on at `next`.
static uint32_t compile_optional(Builder *builder, const Expr *repeat, Place place, uint32_t after,
                                 uint32_t next) {
    Decision *decision = builder_add_decision(builder, DECISION_REPEAT, repeat, place);
    compile_in_or_past(builder, decision, place, after, next);
    return builder_add_decide(builder, decision);
}

static const Decision *compile_loop(Builder *builder, const Expr *repeat, Place place,
                                    uint32_t next) {
    Decision *decision = builder_add_decision(builder, DECISION_REPEAT, repeat, place);
    uint32_t loop = builder_add_decide(builder, decision);
    compile_in_or_past(builder, decision, place, loop, next);
    return decision;
}

// The copies of a repeat that are made so far, from the back.
typedef struct Copies {
    uint32_t entry;
    Place before;     // That of the copy to come.
    uint32_t missing; // Required ones that are still to be made.
} Copies;

static Copies compile_optional_copies(Builder *builder, const Expr *repeat, Place place,
                                      uint32_t next) {
    Copies copies = {next, place, repeat->min};
    Place before_more = builder_before_optional(builder, place, repeat->children.items[0]);
    if (repeat->max != REPEAT_UNBOUNDED) {
        for (uint32_t i = repeat->min; i < repeat->max && builder_has_room(builder); i++) {
            copies.entry = compile_optional(builder, repeat, copies.before, copies.entry, next);
            copies.before = before_more;
        }
        return copies;
    }
    const Decision *loop = compile_loop(builder, repeat, before_more, next);
    if (repeat->min == 0 || loop->alternatives.count != 2) {
        return (Copies){loop->state, before_more, repeat->min};
    }
    // The body of the loop serves as the last required copy.
    return (Copies){loop->alternatives.items[repeat->is_lazy].state,
                    builder_before(builder, place, repeat->children.items[0]), repeat->min - 1};
}

static uint32_t compile_repeat(Builder *builder, const Expr *repeat, Place place, uint32_t next) {
    const Expr *body = repeat->children.items[0];
    if (repeat->max == REPEAT_UNBOUNDED && builder_can_be_empty(body)) {
        return builder_compile(builder, builder_without_empty_rounds(builder, repeat), place, next);
    }
    const Expr *outer = builder->repeat;
    bool is_counted = repeat->min > 1 || (repeat->max > 1 && repeat->max != REPEAT_UNBOUNDED);
    builder->repeat = is_counted && !outer ? repeat : outer;
    Copies copies = compile_optional_copies(builder, repeat, place, next);
    Place before_required = builder_before(builder, place, body);
    for (; copies.missing > 0 && builder_has_room(builder); copies.missing--) {
        copies.entry = builder_compile(builder, body, copies.before, copies.entry);
        copies.before = before_required;
    }
    builder->repeat = outer;
    return copies.entry;
}

uint32_t builder_compile(Builder *builder, const Expr *expr, Place place, uint32_t next) {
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
    if (builder_is_test(builder, expr)) {
        return builder_compile_test(builder, expr, next);
    }
    switch (expr->kind) {
    case EXPR_NAME:
        return compile_rule_name(builder, expr, place, next);
    case EXPR_CHOICE:
        return compile_choice(builder, expr, place, next);
    case EXPR_REPEAT:
        return compile_repeat(builder, expr, place, next);
    case EXPR_CUT:
        return compile_cut(builder, expr, place, next);
    default:
        return compile_sequence(builder, expr->children, place, next);
    }
}
