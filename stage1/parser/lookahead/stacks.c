// A set is interned as numbers: whether it has the empty stack, then its frames.
#include "parser/lookahead/stacks.h"

#define UNKNOWN PAIR_MAP_ABSENT

Stacks stacks_new(Arena *arena) {
    Stacks stacks = {.sets = {.arena = arena}};
    for (size_t i = 0; i < STACK_OPERATION_COUNT; i++) {
        stacks.results[i].arena = arena;
    }
    const uint32_t only_empty = true;
    const uint32_t none = false;
    interner_add(&stacks.sets, &only_empty, sizeof only_empty, NULL);
    interner_add(&stacks.sets, &none, sizeof none, NULL);
    return stacks;
}

StackTops stacks_tops(const Stacks *stacks, uint32_t set) {
    Numbers key = interner_numbers(&stacks->sets, set);
    return (StackTops){key.items[0] != 0, (const Frame *)(key.items + 1), key.count / 2};
}

uint32_t stacks_push(Stacks *stacks, uint32_t set, uint32_t state) {
    const uint32_t key[] = {false, state, set};
    return interner_add(&stacks->sets, key, sizeof key, NULL);
}

static bool keeps(StackOperation operation, bool is_in_left, bool is_in_right) {
    if (operation == STACKS_UNION) {
        return is_in_left || is_in_right;
    }
    return is_in_left && is_in_right == (operation == STACKS_INTERSECTION);
}

static uint32_t known_result(const Stacks *stacks, StackOperation operation, uint32_t left,
                             uint32_t right) {
    if (left == right || left == NO_STACKS || right == NO_STACKS) {
        bool is_kept = keeps(operation, left != NO_STACKS, right != NO_STACKS);
        uint32_t only = left == NO_STACKS ? right : left;
        return is_kept ? only : NO_STACKS;
    }
    return pair_map_get(&stacks->results[operation], left, right);
}

static void add_pair(Stacks *stacks, Numbers *numbers, uint32_t first, uint32_t second) {
    const uint32_t pair[] = {first, second};
    numbers_append(stacks->sets.arena, numbers, pair, COUNT_OF(pair));
}

static uint32_t next_state(StackTops tops) {
    return tops.count > 0 ? tops.frames[0].state : UINT32_MAX;
}

// What lies below the state, which is the least that is left in either set.
static uint32_t take_below(StackTops *tops, uint32_t state) {
    if (next_state(*tops) != state) {
        return NO_STACKS;
    }
    tops->count--;
    return tops->frames++->below;
}

// The draft is whole unless this adds to the pending pairs, whose results must come first.
static void write_draft(Stacks *stacks, StackOperation operation, StackTops left, StackTops right) {
    stacks->work += left.count + right.count;
    stacks->draft.count = 0;
    numbers_push(stacks->sets.arena, &stacks->draft,
                 keeps(operation, left.has_empty, right.has_empty));
    while (left.count + right.count > 0) {
        uint32_t state =
            next_state(left) < next_state(right) ? next_state(left) : next_state(right);
        uint32_t left_below = take_below(&left, state);
        uint32_t right_below = take_below(&right, state);
        uint32_t below = known_result(stacks, operation, left_below, right_below);
        if (below == UNKNOWN) {
            add_pair(stacks, &stacks->pending, left_below, right_below);
        } else if (below != NO_STACKS) {
            add_pair(stacks, &stacks->draft, state, below);
        }
    }
}

// Stacks may be as deep as the grammar is large, so this does not recurse.
uint32_t stacks_combine(Stacks *stacks, StackOperation operation, uint32_t left, uint32_t right) {
    uint32_t result = known_result(stacks, operation, left, right);
    if (result == UNKNOWN) {
        add_pair(stacks, &stacks->pending, left, right);
    }
    while (stacks->pending.count > 0) {
        size_t count = stacks->pending.count;
        uint32_t first = stacks->pending.items[count - 2];
        uint32_t second = stacks->pending.items[count - 1];
        write_draft(stacks, operation, stacks_tops(stacks, first), stacks_tops(stacks, second));
        if (stacks->pending.count == count) {
            result = interner_add_numbers(&stacks->sets, stacks->draft, NULL);
            pair_map_set(&stacks->results[operation], first, second, result);
            stacks->pending.count -= 2;
        }
    }
    return result;
}

bool stacks_overlap(Stacks *stacks, uint32_t left, uint32_t right) {
    return stacks_combine(stacks, STACKS_INTERSECTION, left, right) != NO_STACKS;
}
