#include "lexer/dfa/early_accept.h"

#include <string.h>

typedef struct EarlyAccepts {
    Arena *arena;
    Dfa *draft;
    Bitset early; // The states that are to accept what the end of input would give them.
} EarlyAccepts;

static Match match_at(const EarlyAccepts *accepts, uint32_t state) {
    const Dfa *draft = accepts->draft;
    bool is_early = bitset_has(accepts->early, state);
    return draft_match(draft, is_early ? dfa_row(draft, state)[dfa_end_class(draft)] : state);
}

// A state's match as it is seen one codepoint later.
static Match carry(const Dfa *draft, Match match, uint32_t char_class) {
    if (match.kind != 0 && char_class != dfa_end_class(draft)) {
        match.back++;
    }
    return match;
}

static bool is_safe(const EarlyAccepts *accepts, uint32_t state) {
    const Dfa *draft = accepts->draft;
    Match match = match_at(accepts, state);
    for (uint32_t i = 0; i < draft->class_count; i++) {
        if (match_beats(draft, carry(draft, match, i),
                        match_at(accepts, dfa_row(draft, state)[i]))) {
            return false;
        }
    }
    return true;
}

// Leaves the largest set of early states in which each transition finds a match at least as good.
static void drop_unsafe_states(EarlyAccepts *accepts, Numbers pending) {
    InverseTransitions inverse = transitions_invert(accepts->arena, accepts->draft);
    while (pending.count > 0) {
        uint32_t state = VEC_POP(&pending);
        if (bitset_has(accepts->early, state) && !is_safe(accepts, state)) {
            bitset_remove(accepts->early, state);
            Numbers transitions = transitions_into(inverse, state);
            for (size_t i = 0; i < transitions.count; i++) {
                numbers_push(accepts->arena, &pending,
                             transitions.items[i] / accepts->draft->class_count);
            }
        }
    }
}

// Turns each transition that would only accept the same match again to a twin of its target that
// accepts nothing. Returns the states that need twins, in the order of the twins' numbers.
static Numbers redirect_repeats(Arena *arena, Dfa *draft) {
    Numbers twin_of = numbers_zeroed(arena, draft->state_count);
    Numbers originals = {0};
    for (size_t transition = 0; transition < draft->next.count; transition++) {
        uint32_t target = draft->next.items[transition];
        Match held = carry(draft, draft_match(draft, transition / draft->class_count),
                           (uint32_t)(transition % draft->class_count));
        if (draft->accept.items[target] == 0 ||
            match_beats(draft, draft_match(draft, target), held)) {
            continue;
        }
        if (twin_of.items[target] == DFA_DEAD) {
            twin_of.items[target] = draft->state_count + (uint32_t)originals.count;
            numbers_push(arena, &originals, target);
        }
        draft->next.items[transition] = twin_of.items[target];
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

void early_accept_apply(Arena *arena, Dfa *draft) {
    EarlyAccepts accepts = {arena, draft, bitset_new(arena, draft->state_count)};
    Numbers waiting = {0};
    for (uint32_t state = 0; state < draft->state_count; state++) {
        if (dfa_row(draft, state)[dfa_end_class(draft)] != DFA_DEAD) {
            bitset_add(accepts.early, state);
            numbers_push(arena, &waiting, state);
        }
    }
    if (waiting.count == 0) {
        return;
    }
    drop_unsafe_states(&accepts, waiting);
    BITSET_EACH(state, accepts.early) {
        Match match = match_at(&accepts, state);
        draft->accept.items[state] = match.kind;
        draft->back.items[state] = match.back;
        draft->hands_over.items[state] = match.hands_over;
    }
    silence_repeats(arena, draft);
}
