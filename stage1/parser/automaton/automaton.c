#include "parser/automaton/automaton.h"

Bitset automaton_token_set(const Automaton *automaton, Arena *arena) {
    return bitset_new(arena, automaton->grammar->tokens.count + 1);
}

const State *automaton_callee(const Automaton *automaton, const State *call) {
    return &automaton->states.items[automaton->routines.items[call->callee].entry];
}

const Routine *automaton_routine_of(const Automaton *automaton, uint32_t state) {
    return &automaton->routines.items[automaton->states.items[state].routine];
}

bool automaton_is_in_guard(const Automaton *automaton, uint32_t state) {
    return automaton_routine_of(automaton, state)->kind == ROUTINE_GUARD;
}

uint32_t automaton_number_place(Interner *places, const Decision *decision) {
    Span span = decision->expr->span;
    uintptr_t key[] = {(uintptr_t)span.source, span.start, span.end,
                       decision->kind == DECISION_OPERATORS};
    return interner_add(places, key, sizeof key, NULL);
}

bool automaton_is_own_operator(const Decision *own, const Decision *later, size_t alternative) {
    if (own->kind != DECISION_OPERATORS || later->kind != DECISION_OPERATORS ||
        later->rule != own->rule) {
        return false;
    }
    // Under `@antlr;` an operator has another place in each loop.
    for (size_t i = 0; i + 1 < own->alternatives.count; i++) {
        if (own->alternatives.items[i].expr == later->alternatives.items[alternative].expr) {
            return true;
        }
    }
    return false;
}

static bool goes_on(const Automaton *automaton, const State *state, bool before_token) {
    if (state->op == OP_CALL) {
        return !before_token || automaton_callee(automaton, state)->shortest == 0;
    }
    return state->op == OP_WRAP || (state->op == OP_EXPECT && !before_token);
}

void automaton_successors(const Automaton *automaton, uint32_t state, bool before_token,
                          Arena *arena, Numbers *successors) {
    const State *from = &automaton->states.items[state];
    if (from->op == OP_CALL) {
        numbers_push(arena, successors, automaton->routines.items[from->callee].entry);
    }
    if (state != STATE_END && goes_on(automaton, from, before_token)) {
        numbers_push(arena, successors, from->next);
    }
    for (size_t i = 0; from->op == OP_DECIDE && i < from->decision->alternatives.count; i++) {
        numbers_push(arena, successors, from->decision->alternatives.items[i].state);
    }
}
