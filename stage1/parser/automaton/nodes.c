// Rules with named alternatives. Their node is opened when an alternative has been chosen.
#include "parser/automaton/builder.h"

uint32_t builder_await_node(Builder *builder, uint32_t state) {
    builder->automaton->states.items[state].awaits_node = true;
    return state;
}

static uint32_t open_node(Builder *builder, const Declaration *rule, const Expr *alternative,
                          uint32_t next) {
    State enter = {.op = OP_WRAP,
                   .awaits_node = true,
                   .node = alternative->node ? alternative->node : rule,
                   .next = next};
    return builder_add_state(builder, enter);
}

void builder_open_nodes(Builder *builder, Decision *decision, size_t first,
                        const Expr *alternative) {
    builder->nesting += decision->is_ordered;
    for (size_t i = first; i < decision->alternatives.count; i++) {
        uint32_t *state = &decision->alternatives.items[i].state;
        *state = open_node(builder, decision->rule, alternative, *state);
    }
    builder->nesting -= decision->is_ordered;
}

static void set_node_since(Builder *builder, uint32_t first_state, const Expr *alternative) {
    for (size_t i = first_state; i < builder->automaton->states.count; i++) {
        builder->automaton->states.items[i].node = alternative->node;
    }
}

static uint32_t add_return(Builder *builder) {
    return builder_add_state(builder, (State){.op = OP_RETURN});
}

static bool is_one_alternative(const Expr *expr) {
    return expr->kind != EXPR_CHOICE || expr->node;
}

// Each alternative has an end of its own, which closes its kind of node.
static void add_alternatives(Builder *builder, Decision *choice, const Expr *expr, Place place) {
    if (!is_one_alternative(expr)) {
        for (size_t i = 0; i < expr->children.count; i++) {
            add_alternatives(builder, choice, expr->children.items[i], place);
        }
        return;
    }
    size_t first = choice->alternatives.count;
    uint32_t end = add_return(builder);
    builder_compile_alternatives(builder, choice, expr, place, end);
    set_node_since(builder, end, expr);
    builder_open_nodes(builder, choice, first, expr);
}

uint32_t builder_compile_named_rule(Builder *builder, Place place) {
    const Expr *body = place.rule->body;
    if (is_one_alternative(body)) {
        uint32_t end = add_return(builder);
        uint32_t entry = builder_compile(builder, body, place, end);
        set_node_since(builder, end, body);
        return open_node(builder, place.rule, body, entry);
    }
    Decision *choice = builder_add_decision(builder, DECISION_CHOICE, body, place);
    add_alternatives(builder, choice, body, place);
    return builder_await_node(builder, builder_add_decide(builder, choice));
}
