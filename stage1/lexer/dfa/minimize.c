#include "lexer/dfa/minimize.h"

#include "base/interner.h"
#include "lexer/dfa/partition.h"

typedef struct Minimizer {
    Arena *arena;
    const Dfa *draft;
    InverseTransitions inverse;
    Partition partition;
    Numbers *sources; // By class: the states that lead into the block in hand.
    Numbers classes;  // The classes that have any.
} Minimizer;

static void split_off_live_states(Minimizer *minimizer) {
    Arena *arena = minimizer->arena;
    Bitset live = draft_accepting_states(arena, minimizer->draft);
    Bitset no_barriers = bitset_new(arena, minimizer->draft->state_count);
    transitions_spread_back(arena, minimizer->draft, minimizer->inverse, live, no_barriers);
    Numbers states = {0};
    BITSET_EACH(state, live) {
        numbers_push(arena, &states, state);
    }
    partition_refine(&minimizer->partition, states);
}

static void split_by_match(Minimizer *minimizer) {
    Arena *arena = minimizer->arena;
    Interner matches = {.arena = arena};
    Numbers *groups = ARENA_ARRAY(arena, Numbers, minimizer->draft->state_count);
    for (size_t state = 0; state < minimizer->draft->state_count; state++) {
        Match match = draft_match(minimizer->draft, state);
        numbers_push(arena, &groups[interner_add(&matches, &match, sizeof match, NULL)], state);
    }
    for (size_t i = 0; i < matches.keys.count; i++) {
        partition_refine(&minimizer->partition, groups[i]);
    }
}

static void gather_sources(Minimizer *minimizer, Numbers transitions) {
    uint32_t class_count = minimizer->draft->class_count;
    for (size_t i = 0; i < transitions.count; i++) {
        uint32_t char_class = transitions.items[i] % class_count;
        if (minimizer->sources[char_class].count == 0) {
            numbers_push(minimizer->arena, &minimizer->classes, char_class);
        }
        numbers_push(minimizer->arena, &minimizer->sources[char_class],
                     transitions.items[i] / class_count);
    }
}

static void split_by_transitions_into(Minimizer *minimizer, size_t block) {
    Numbers targets = partition_members(&minimizer->partition, block);
    for (size_t i = 0; i < targets.count; i++) {
        gather_sources(minimizer, transitions_into(minimizer->inverse, targets.items[i]));
    }
    while (minimizer->classes.count > 0) {
        Numbers *sources = &minimizer->sources[VEC_POP(&minimizer->classes)];
        partition_refine(&minimizer->partition, *sources);
        sources->count = 0;
    }
}

// A new block is the smaller part of an old one and goes last, so the list of blocks is Hopcroft's
// list of work. One block may be left out of it: the dead one, which most transitions lead to.
Numbers minimize_states(Arena *arena, const Dfa *draft) {
    Arena scratch = {0};
    Minimizer minimizer = {.arena = &scratch,
                           .draft = draft,
                           .inverse = transitions_invert(&scratch, draft),
                           .partition = partition_new(&scratch, draft->state_count),
                           .sources = ARENA_ARRAY(&scratch, Numbers, draft->class_count)};
    split_off_live_states(&minimizer);
    split_by_match(&minimizer);
    for (size_t block = 0; block < minimizer.partition.blocks.count; block++) {
        if (block != minimizer.partition.block.items[DFA_DEAD]) {
            split_by_transitions_into(&minimizer, block);
        }
    }
    Numbers groups = {0};
    numbers_append(arena, &groups, minimizer.partition.block.items, draft->state_count);
    arena_free(&scratch);
    return groups;
}
