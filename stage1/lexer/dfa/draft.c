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
Arrivals arrivals_find(Arena *arena, const Dfa *dfa) {
    Numbers starts = numbers_zeroed(arena, (size_t)dfa->state_count + 1);
    for (size_t step = 0; step < dfa->next.count; step++) {
        starts.items[dfa->next.items[step]]++;
    }
    starts.items[DFA_DEAD] = 0;
    for (size_t state = 1; state < starts.count; state++) {
        starts.items[state] += starts.items[state - 1];
    }
    Numbers steps = numbers_zeroed(arena, VEC_LAST(&starts));
    for (size_t step = dfa->next.count; step-- > 0;) {
        if (dfa->next.items[step] != DFA_DEAD) {
            steps.items[--starts.items[dfa->next.items[step]]] = (uint32_t)step;
        }
    }
    return (Arrivals){starts, steps};
}

Numbers arrivals_at(Arrivals arrivals, size_t state) {
    size_t count = arrivals.starts.items[state + 1] - arrivals.starts.items[state];
    return (Numbers){arrivals.steps.items + arrivals.starts.items[state], count, count};
}

void arrivals_spread(Arena *arena, const Dfa *dfa, Arrivals arrivals, Bitset states,
                     Bitset barriers) {
    Numbers pending = {0};
    BITSET_EACH(state, states) {
        numbers_push(arena, &pending, state);
    }
    while (pending.count > 0) {
        uint32_t state = VEC_POP(&pending);
        Numbers steps = bitset_has(barriers, state) ? (Numbers){0} : arrivals_at(arrivals, state);
        for (size_t i = 0; i < steps.count; i++) {
            uint32_t source = steps.items[i] / dfa->class_count;
            if (!bitset_has(states, source)) {
                bitset_add(states, source);
                numbers_push(arena, &pending, source);
            }
        }
    }
}
