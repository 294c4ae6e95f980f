#include "lexer/dfa/draft.h"

#include <string.h>

bool match_beats(const Dfa *dfa, Match match, Match other) {
    if (match.kind == 0 || other.kind == 0) {
        return match.kind != 0;
    }
    if (match.back != other.back) {
        return match.back < other.back;
    }
    bool is_implied = match.kind >= dfa->first_implied;
    return is_implied != (other.kind >= dfa->first_implied) ? is_implied : match.kind < other.kind;
}

Match draft_match(const Dfa *dfa, size_t state) {
    return (Match){dfa->accept.items[state], dfa->back.items[state], dfa->hands_over.items[state]};
}

uint32_t draft_add_state(Arena *arena, Dfa *dfa, Match match) {
    numbers_push(arena, &dfa->accept, match.kind);
    numbers_push(arena, &dfa->back, match.back);
    numbers_push(arena, &dfa->hands_over, match.hands_over);
    VEC_RESERVE(arena, &dfa->next, dfa->class_count);
    memset(dfa_row(dfa, dfa->state_count), DFA_DEAD, dfa->class_count * sizeof(uint32_t));
    dfa->next.count += dfa->class_count;
    return dfa->state_count++;
}

Bitset draft_accepting_states(Arena *arena, const Dfa *dfa) {
    Bitset states = bitset_new(arena, dfa->state_count);
    for (size_t state = 0; state < dfa->state_count; state++) {
        if (dfa->accept.items[state]) {
            bitset_add(states, state);
        }
    }
    return states;
}

// A counting sort. Each start begins at its stretch's end, and moves down as the stretch fills.
InverseTransitions transitions_invert(Arena *arena, const Dfa *dfa) {
    Numbers starts = numbers_zeroed(arena, (size_t)dfa->state_count + 1);
    for (size_t transition = 0; transition < dfa->next.count; transition++) {
        starts.items[dfa->next.items[transition]]++;
    }
    starts.items[DFA_DEAD] = 0;
    for (size_t state = 1; state < starts.count; state++) {
        starts.items[state] += starts.items[state - 1];
    }
    Numbers transitions = numbers_zeroed(arena, VEC_LAST(&starts));
    for (size_t transition = dfa->next.count; transition-- > 0;) {
        if (dfa->next.items[transition] != DFA_DEAD) {
            transitions.items[--starts.items[dfa->next.items[transition]]] = (uint32_t)transition;
        }
    }
    return (InverseTransitions){starts, transitions};
}

Numbers transitions_into(InverseTransitions inverse, size_t state) {
    size_t count = inverse.starts.items[state + 1] - inverse.starts.items[state];
    return (Numbers){inverse.transitions.items + inverse.starts.items[state], count, count};
}

void transitions_spread_back(Arena *arena, const Dfa *dfa, InverseTransitions inverse,
                             Bitset states, Bitset barriers) {
    Numbers pending = {0};
    BITSET_EACH(state, states) {
        numbers_push(arena, &pending, state);
    }
    while (pending.count > 0) {
        uint32_t state = VEC_POP(&pending);
        Numbers transitions =
            bitset_has(barriers, state) ? (Numbers){0} : transitions_into(inverse, state);
        for (size_t i = 0; i < transitions.count; i++) {
            uint32_t source = transitions.items[i] / dfa->class_count;
            if (bitset_insert(states, source)) {
                numbers_push(arena, &pending, source);
            }
        }
    }
}
