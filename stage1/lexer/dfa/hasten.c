#include "lexer/dfa/hasten.h"

#include <string.h>

typedef struct Hastener {
    Arena *arena;
    Dfa *draft;
    Bitset hasty; // The states that are to accept what the end of input would give them.
} Hastener;

static Match match_at(const Hastener *hastener, uint32_t state) {
    const Dfa *draft = hastener->draft;
    bool is_hasty = bitset_has(hastener->hasty, state);
    return draft_match(draft, is_hasty ? dfa_row(draft, state)[dfa_end_class(draft)] : state);
}

// A state's match as it is seen one step later.
static Match carry(const Dfa *draft, Match match, uint32_t char_class) {
    if (match.kind != 0 && char_class != dfa_end_class(draft)) {
        match.back++;
    }
    return match;
}

static bool is_safe(const Hastener *hastener, uint32_t state) {
    const Dfa *draft = hastener->draft;
    Match match = match_at(hastener, state);
    for (uint32_t i = 0; i < draft->class_count; i++) {
        if (match_beats(draft, carry(draft, match, i),
                        match_at(hastener, dfa_row(draft, state)[i]))) {
            return false;
        }
    }
    return true;
}

// Leaves the largest set of hasty states in which each step finds a match at least as good.
static void drop_unsafe_states(Hastener *hastener, Numbers pending) {
    Arrivals arrivals = arrivals_find(hastener->arena, hastener->draft);
    while (pending.count > 0) {
        uint32_t state = VEC_POP(&pending);
        if (bitset_has(hastener->hasty, state) && !is_safe(hastener, state)) {
            bitset_remove(hastener->hasty, state);
            Numbers steps = arrivals_at(arrivals, state);
            for (size_t i = 0; i < steps.count; i++) {
                numbers_push(hastener->arena, &pending,
                             steps.items[i] / hastener->draft->class_count);
            }
        }
    }
}

// Turns each step that would only accept the same match again to a twin of its target that accepts
// nothing. Returns the states that need twins, in the order of the twins' numbers.
static Numbers redirect_repeats(Arena *arena, Dfa *draft) {
    Numbers twin_of = numbers_zeroed(arena, draft->state_count);
    Numbers originals = {0};
    for (size_t step = 0; step < draft->next.count; step++) {
        uint32_t target = draft->next.items[step];
        Match held = carry(draft, draft_match(draft, step / draft->class_count),
                           (uint32_t)(step % draft->class_count));
        if (draft->accept.items[target] == 0 ||
            match_beats(draft, draft_match(draft, target), held)) {
            continue;
        }
        if (twin_of.items[target] == DFA_DEAD) {
            twin_of.items[target] = draft->state_count + (uint32_t)originals.count;
            numbers_push(arena, &originals, target);
        }
        draft->next.items[step] = twin_of.items[target];
    }
    return originals;
}

static void silence_repeats(Arena *arena, Dfa *draft) {
    Numbers originals = redirect_repeats(arena, draft);
    for (size_t i = 0; i < originals.count; i++) {
        uint32_t twin = draft_add_state(arena, draft, (Match){0});
        memcpy(dfa_row(draft, twin), dfa_row(draft, originals.items[i]),
               draft->class_count * sizeof(uint32_t));
    }
}

void hasten_accepts(Arena *arena, Dfa *draft) {
    Hastener hastener = {arena, draft, bitset_new(arena, draft->state_count)};
    Numbers waiting = {0};
    for (uint32_t state = 0; state < draft->state_count; state++) {
        if (dfa_row(draft, state)[dfa_end_class(draft)] != DFA_DEAD) {
            bitset_add(hastener.hasty, state);
            numbers_push(arena, &waiting, state);
        }
    }
    if (waiting.count == 0) {
        return;
    }
    drop_unsafe_states(&hastener, waiting);
    BITSET_EACH(state, hastener.hasty) {
        Match match = match_at(&hastener, state);
        draft->accept.items[state] = match.kind;
        draft->back.items[state] = match.back;
        draft->hands_over.items[state] = match.hands_over;
    }
    silence_repeats(arena, draft);
}
