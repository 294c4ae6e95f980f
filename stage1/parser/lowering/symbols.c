// The tables that go by token, rule, label and mode, and those of the lexer.
#include "parser/lowering/lowering.h"

static void add_lexer(Tables *tables, const Dfa *dfa) {
    tables->class_count = dfa->class_count;
    tables->ascii_class = dfa->ascii_class;
    tables->range_start = dfa->range_start;
    tables->range_class = dfa->range_class;
    tables->mode_start = dfa->mode_start;
    tables->scan_next = dfa->next;
    tables->scan_accept = dfa->accept;
    tables->scan_back = dfa->back;
    tables->scan_is_last = dfa->is_last;
    tables->scan_unfinished = dfa->unfinished;
}

// A pop after a push undoes it, so any list of actions is some pops and then some pushes.
static uint32_t add_pushes(Lowering *lowering, const Declaration *token) {
    Numbers *pushed = &lowering->tables->pushed_modes;
    size_t start = pushed->count;
    uint32_t pops = 0;
    for (size_t i = 0; i < token->actions.count; i++) {
        Action action = token->actions.items[i];
        if (action.kind == ACTION_PUSH) {
            numbers_push(lowering->arena, pushed, action.mode.number);
        } else if (action.kind == ACTION_POP && pushed->count > start) {
            pushed->count--;
        } else if (action.kind == ACTION_POP) {
            pops++;
        }
    }
    return pops;
}

// `token` is NULL for the end of input and for a lex failure.
static void add_token(Lowering *lowering, const Dfa *dfa, const Declaration *token) {
    Tables *tables = lowering->tables;
    size_t start = tables->pushed_modes.count;
    uint32_t pops = token ? add_pushes(lowering, token) : 0;
    uint32_t flags = pops > 0 || tables->pushed_modes.count > start ? FLAG_MODAL : 0;
    if (token) {
        flags |= token->is_skip ? FLAG_SKIP : 0;
        flags |= dfa->is_plain.items[token->kind] ? FLAG_PLAIN : 0;
        flags |= dfa->is_delimited.items[token->kind] ? FLAG_DELIMITED : 0;
    }
    numbers_push(lowering->arena, &tables->token_flags, flags);
    numbers_push(lowering->arena, &tables->token_pops, pops);
    numbers_push(lowering->arena, &tables->token_pushes, tables->pushed_modes.count);
}

static void add_tokens(Lowering *lowering, const Dfa *dfa) {
    Declarations tokens = lowering->automaton->grammar->tokens;
    numbers_push(lowering->arena, &lowering->tables->token_pushes, 0);
    for (size_t kind = 0; kind < tokens.count; kind++) {
        add_token(lowering, dfa, tokens.items[kind]);
        const char *name = kind == TOKEN_EOF ? "EOF" : tokens.items[kind]->name;
        VEC_PUSH(lowering->arena, &lowering->tables->token_names, name);
    }
    add_token(lowering, dfa, NULL);
}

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
    add_lexer(tables, dfa);
    add_tokens(lowering, dfa);
    for (size_t kind = 0; kind < grammar->rules.count; kind++) {
        add_rule(lowering, grammar->rules.items[kind]);
    }
}
