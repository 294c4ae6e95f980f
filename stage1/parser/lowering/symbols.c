// The tables that go by rule, label and mode.
#include "parser/lowering/lowering.h"

static size_t count_in_mode(const Grammar *grammar, Bitset tokens, uint32_t mode) {
    size_t count = 0;
    BITSET_EACH(kind, tokens) {
        count += token_is_in_mode(grammar->tokens.items[kind], mode);
    }
    return count;
}

// The default, unless none of the first tokens is in it, and just one mode has them all.
static uint32_t entry_mode(const Grammar *grammar, Bitset first) {
    if (grammar->modes.count == 1 || bitset_is_empty(first) ||
        count_in_mode(grammar, first, MODE_DEFAULT) > 0) {
        return MODE_DEFAULT;
    }
    const Declaration *sample = grammar->tokens.items[bitset_next(first, 0)];
    uint32_t found = MODE_DEFAULT;
    for (size_t i = 0; i < sample->modes.count; i++) {
        uint32_t mode = sample->modes.items[i].number;
        if (mode != found && count_in_mode(grammar, first, mode) == bitset_count(first)) {
            if (found != MODE_DEFAULT) {
                return MODE_DEFAULT;
            }
            found = mode;
        }
    }
    return found;
}

static void add_rule(Lowering *lowering, const Declaration *rule) {
    const Automaton *automaton = lowering->automaton;
    Tables *tables = lowering->tables;
    Bitset first = automaton->states.items[automaton->entries[rule->index]].first;
    uint32_t root = lowering_state(lowering, automaton->roots.items[rule->kind]);
    numbers_push(lowering->arena, &tables->rule_state, root);
    numbers_push(lowering->arena, &tables->rule_mode, entry_mode(automaton->grammar, first));
    numbers_push(lowering->arena, &tables->rule_is_left, rule->is_left);
    tables->renames_nodes |= rule->is_left && rule->is_implied;
    VEC_PUSH(lowering->arena, &tables->rule_names, rule->name);
}

void lowering_add_symbols(Lowering *lowering, const Dfa *dfa) {
    const Grammar *grammar = lowering->automaton->grammar;
    Tables *tables = lowering->tables;
    tables->token_count = (uint32_t)grammar->tokens.count;
    tables->start_rule = grammar->start->kind;
    tables->label_names = grammar->labels;
    tables->mode_names = grammar->modes;
    lowering_add_tokens(lowering, dfa);
    for (size_t kind = 0; kind < grammar->rules.count; kind++) {
        add_rule(lowering, grammar->rules.items[kind]);
    }
}
