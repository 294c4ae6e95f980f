// What tools say about a rule. An inlined fragment has no states of its own, so its text must tell.
#include "parser/automaton/automaton.h"

// Adds the tokens that can begin an expression, and returns whether it can be empty.
static bool add_first(const Automaton *automaton, const Expr *expr, Bitset first);

static RuleFacts facts_of(const Automaton *automaton, const Declaration *rule) {
    RuleFacts *facts = &automaton->facts[rule->index];
    if (facts->first.words) {
        return *facts;
    }
    facts->first = automaton_token_set(automaton, automaton->arena);
    uint32_t entry = automaton->entries[rule->index];
    if (entry != STATE_END) {
        bitset_unite(facts->first, automaton->states.items[entry].first);
        facts->is_nullable = automaton->states.items[entry].shortest == 0;
    } else {
        facts->is_nullable = add_first(automaton, rule->body, facts->first);
    }
    return *facts;
}

static bool add_first(const Automaton *automaton, const Expr *expr, Bitset first) {
    if (expr->kind == EXPR_NAME && expr->target->is_token) {
        bitset_add(first, expr->target->kind);
        return false;
    }
    if (expr->kind == EXPR_NAME) {
        RuleFacts facts = facts_of(automaton, expr->target);
        bitset_unite(first, facts.first);
        return facts.is_nullable;
    }
    bool is_choice = expr->kind == EXPR_CHOICE;
    bool is_nullable = !is_choice;
    for (size_t i = 0; i < expr->children.count && (is_choice || is_nullable); i++) {
        bool child = add_first(automaton, expr->children.items[i], first);
        is_nullable = child || (is_choice && is_nullable);
    }
    return is_nullable || (expr->kind == EXPR_REPEAT && expr->min == 0);
}

RuleFacts parser_rule_facts(const Automaton *automaton, const Declaration *rule) {
    RuleFacts facts = facts_of(automaton, rule);
    facts.lookahead = 1;
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        const Decision *decision = automaton->decisions.items[i];
        if (decision->rule == rule && decision->lookahead > facts.lookahead) {
            facts.lookahead = decision->lookahead;
        }
    }
    return facts;
}

const Expr *parser_guarded_operand(const Automaton *automaton) {
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        if (automaton->decisions.items[i]->alternatives.items[0].guard) {
            return automaton->decisions.items[i]->expr;
        }
    }
    return NULL;
}

bool parser_uses_order(const Automaton *automaton) {
    Declarations declarations = automaton->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        if (declarations.items[i]->is_ordered) {
            return true;
        }
    }
    return automaton->has_deferred_cut || parser_count_deferred(automaton) > 0;
}

size_t parser_count_deferred(const Automaton *automaton) {
    Arena scratch = {0};
    Interner places = {.arena = &scratch};
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        const Decision *decision = automaton->decisions.items[i];
        if (decision->is_deferred) {
            automaton_number_place(&places, decision);
        }
    }
    size_t count = places.keys.count;
    arena_free(&scratch);
    return count;
}
