#include "tools/antlr/order.h"

#include "parser/automaton/builder.h"
#include "parser/lookahead/lookahead.h"

// Only an ordered rule may have a non-greedy repeat, or a loop whose round can be empty.
static bool has_ordered_form(const Expr *expr) {
    for (size_t i = 0; i < expr->children.count; i++) {
        if (has_ordered_form(expr->children.items[i])) {
            return true;
        }
    }
    bool is_loop = expr->kind == EXPR_REPEAT && expr->max == REPEAT_UNBOUNDED;
    return expr->is_lazy || (is_loop && builder_can_be_empty(expr->children.items[0]));
}

Order order_find(Arena *arena, const Compilation *compilation) {
    const Automaton *automaton = compilation->automaton;
    Declarations declarations = compilation->grammar->declarations;
    Order order = {bitset_new(arena, declarations.count), false};
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        const Decision *decision = automaton->decisions.items[i];
        if (!bitset_has(order.rules, decision->rule->index) &&
            !lookahead_suffices(automaton, decision)) {
            bitset_add(order.rules, decision->rule->index);
        }
    }
    size_t rule_count = 0;
    for (size_t i = 0; i < declarations.count; i++) {
        const Declaration *rule = declarations.items[i];
        rule_count += rule_is_entry_point(rule);
        if (!rule->is_token && has_ordered_form(rule->body)) {
            bitset_add(order.rules, i);
        }
    }
    order.is_for_file = bitset_count(order.rules) > rule_count / 2;
    return order;
}
