// `@left` rules, by precedence climbing. The rule has a routine for each number of operators that
// it may apply: an operand, then a loop over those operators. So no engine compares precedences.
#include "check/operators.h"
#include "parser/automaton/builder.h"

uint32_t builder_count_operators(const Declaration *rule) {
    Exprs alternatives = expr_alternatives(&rule->body);
    uint32_t count = 0;
    for (size_t i = 0; rule->is_left && i < alternatives.count; i++) {
        count += operator_left_operand(rule, alternatives.items[i]) != NULL;
    }
    return count;
}

// A copy of an operator's alternative with no left operand.
static Expr *without_left_operand(Arena *arena, Expr *alternative) {
    Expr *copy = expr_new(arena, EXPR_SEQUENCE, alternative->span);
    if (alternative->kind == EXPR_CUT) {
        copy->kind = EXPR_CUT;
        VEC_PUSH(arena, &copy->children,
                 without_left_operand(arena, alternative->children.items[0]));
        VEC_PUSH(arena, &copy->children, alternative->children.items[1]);
        return copy;
    }
    Exprs items = expr_items(&alternative);
    for (size_t i = 1; i < items.count; i++) {
        VEC_PUSH(arena, &copy->children, items.items[i]);
    }
    return copy;
}

// To ANTLR only the very last item can be an operand, and any other use is a whole expression.
static Place place_of(const Declaration *rule, Expr *alternative, uint32_t operators) {
    Place place = {rule, rule->is_greedy, {0}, rule->is_ordered};
    if (!rule->body->follows_antlr || operator_has_right_operand(rule, alternative)) {
        place.ending = (Ending){.rule = rule, .operators = operators};
    }
    return place;
}

// `tighter` operators come before this one. Its right operand may apply those, and itself as well
// if it groups to the right.
static void compile_operator(Builder *builder, Decision *loop, Expr *alternative,
                             uint32_t tighter) {
    const Declaration *rule = loop->rule;
    Place place = place_of(rule, alternative, tighter + alternative->is_right_assoc);
    builder->nesting += loop->is_ordered;
    const Expr *body = without_left_operand(builder->arena, alternative);
    State wrap = {.op = OP_WRAP,
                  .node = alternative->node,
                  .label = operator_left_operand(rule, alternative)->label_number,
                  .next = builder_compile(builder, body, place, loop->state)};
    Alternative round = {.state = builder_add_state(builder, wrap),
                         .expr = alternative,
                         .operator_body = body,
                         .is_cut = alternative->kind == EXPR_CUT};
    builder->nesting -= loop->is_ordered;
    builder_add_alternative(builder, loop, round);
}

// ANTLR tries the operators that have no right operand after all the others.
static void compile_operators(Builder *builder, Decision *loop, uint32_t count, bool late_ones) {
    const Declaration *rule = loop->rule;
    Expr **alternative = expr_alternatives(&rule->body).items;
    for (uint32_t tighter = 0; tighter < count; alternative++) {
        if (!operator_left_operand(rule, *alternative)) {
            continue;
        }
        bool is_late = rule->body->follows_antlr && !operator_has_right_operand(rule, *alternative);
        if (is_late == late_ones) {
            compile_operator(builder, loop, *alternative, tighter);
        }
        tighter++;
    }
}

static uint32_t compile_loop(Builder *builder, Routine routine, uint32_t next) {
    const Declaration *rule = routine.rule;
    Place place = {rule, rule->is_greedy, {0}, rule->is_ordered};
    Decision *loop = builder_add_decision(builder, DECISION_OPERATORS, rule->body, place);
    builder_add_decide(builder, loop);
    compile_operators(builder, loop, routine.operators, false);
    compile_operators(builder, loop, routine.operators, true);
    builder_add_alternative(builder, loop, (Alternative){.state = next});
    return loop->state;
}

uint32_t builder_compile_operators(Builder *builder, Routine routine, uint32_t next) {
    Routine operand = {
        .kind = ROUTINE_OPERAND, .rule = routine.rule, .is_ordered = routine.is_ordered};
    uint32_t loop = routine.operators > 0 ? compile_loop(builder, routine, next) : next;
    uint32_t call = builder_add_call(builder, operand, 0, loop);
    return rule_has_named_alternatives(routine.rule) ? builder_await_node(builder, call) : call;
}

// A prefix operator's operand may apply the operators that come before it in the rule.
uint32_t builder_compile_operand(Builder *builder, const Declaration *rule, uint32_t next) {
    Place place = {rule, rule->is_greedy, {.rule = rule}, rule->is_ordered};
    Decision *choice = builder_add_decision(builder, DECISION_CHOICE, rule->body, place);
    Exprs alternatives = expr_alternatives(&rule->body);
    bool is_named = rule_has_named_alternatives(rule);
    uint32_t tighter = 0;
    for (size_t i = 0; i < alternatives.count; i++) {
        Expr *alternative = alternatives.items[i];
        size_t first = choice->alternatives.count;
        if (operator_left_operand(rule, alternative)) {
            tighter++;
        } else {
            builder_compile_alternatives(builder, choice, alternative,
                                         place_of(rule, alternative, tighter), next);
        }
        if (is_named) {
            builder_open_nodes(builder, choice, first, alternative);
        }
    }
    uint32_t entry = builder_add_decide(builder, choice);
    return is_named ? builder_await_node(builder, entry) : entry;
}
