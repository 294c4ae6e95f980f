#include "lexer/dfa/prospects.h"

#define SEVERAL_KINDS UINT32_MAX

static uint32_t count_dead_transitions(const Dfa *dfa, size_t state) {
    uint32_t count = 0;
    for (size_t i = 0; i < dfa->class_count; i++) {
        count += dfa_row(dfa, state)[i] == DFA_DEAD;
    }
    return count;
}

// For each state, the kind of all accepts that it can reach. A state changes twice at most.
static Numbers find_reachable_kinds(Arena *arena, const Dfa *dfa, InverseTransitions inverse) {
    Numbers kinds = {0};
    numbers_append(arena, &kinds, dfa->accept.items, dfa->state_count);
    Numbers pending = {0};
    Bitset accepting = draft_accepting_states(arena, dfa);
    BITSET_EACH(state, accepting) {
        numbers_push(arena, &pending, state);
    }
    while (pending.count > 0) {
        uint32_t state = VEC_POP(&pending);
        Numbers transitions = transitions_into(inverse, state);
        for (size_t i = 0; i < transitions.count; i++) {
            uint32_t source = transitions.items[i] / dfa->class_count;
            uint32_t *kind = &kinds.items[source];
            if (*kind != kinds.items[state] && *kind != SEVERAL_KINDS) {
                *kind = *kind == 0 ? kinds.items[state] : SEVERAL_KINDS;
                numbers_push(arena, &pending, source);
            }
        }
    }
    return kinds;
}

void prospects_describe(Arena *arena, Dfa *dfa, InverseTransitions inverse, Declarations tokens) {
    dfa->unfinished = find_reachable_kinds(arena, dfa, inverse);
    for (size_t state = 0; state < dfa->state_count; state++) {
        numbers_push(arena, &dfa->is_last, count_dead_transitions(dfa, state) == dfa->class_count);
        uint32_t *kind = &dfa->unfinished.items[state];
        if (*kind == SEVERAL_KINDS || (*kind != 0 && token_literal(tokens.items[*kind]))) {
            *kind = 0;
        }
    }
}

Bitset prospects_find_stops(Arena *arena, const Dfa *dfa, InverseTransitions inverse) {
    Bitset stops = bitset_new(arena, dfa->state_count);
    for (size_t state = 0; state < dfa->state_count; state++) {
        if (count_dead_transitions(dfa, state) > 0) {
            bitset_add(stops, state);
        }
    }
    transitions_spread_back(arena, dfa, inverse, stops, draft_accepting_states(arena, dfa));
    return stops;
}
