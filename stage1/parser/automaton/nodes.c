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
    for (size_t i = first; i < decision->alternatives.count; i++) {
        uint32_t *state = &decision->alternatives.items[i].state;
        *state = open_node(builder, decision->rule, alternative, *state);
    }
}

static void set_node_since(Builder *builder, uint32_t first_state, const Expr *alternative) {
    for (size_t i = first_state; i < builder->automaton->states.count; i++) {
        builder->automaton->states.items[i].node = alternative->node;
    }
}

static uint32_t add_return(Builder *builder) {
    return builder_add_state(builder, (State){.op = OP_RETURN});
}

// Each alternative has an end of its own, which closes its kind of node.
uint32_t builder_lower_named_rule(Builder *builder, Place place) {
    const Expr *body = place.rule->body;
    if (body->kind != EXPR_CHOICE) {
        uint32_t end = add_return(builder);
        uint32_t entry = builder_lower(builder, body, place, end);
        set_node_since(builder, end, body);
        return open_node(builder, place.rule, body, entry);
    }
    Decision *choice = builder_add_decision(builder, DECISION_CHOICE, body, place);
    for (size_t i = 0; i < body->children.count; i++) {
        size_t first = choice->alternatives.count;
        uint32_t end = add_return(builder);
        builder_lower_alternatives(builder, choice, body->children.items[i], place, end);
        set_node_since(builder, end, body->children.items[i]);
        builder_open_nodes(builder, choice, first, body->children.items[i]);
    }
    return builder_await_node(builder, builder_add_decide(builder, choice));
}
