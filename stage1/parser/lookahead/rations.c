#include "parser/lookahead/rations.h"

#include <stdlib.h>

enum {
    // For all the decisions, and for one of them.
    ORDERED_WORK = 10000000,
    MAX_ORDERED_WORK = 300000,
    // A claim weighs this, and one more for each call that leads to it, up to a limit.
    LEAST_WEIGHT = 128,
    MOST_CALLS = 1024,
};

// The calls of a routine, those of its callers, and so on. `visitors` has, by routine, the latest
// `start` from which it was reached, plus 1.
static uint32_t count_calls(const Automaton *automaton, uint32_t start, Numbers visitors) {
    uint32_t queue[MOST_CALLS + 1] = {start};
    size_t queued = 1;
    uint32_t calls = 0;
    visitors.items[start] = start + 1;
    for (size_t done = 0; done < queued; done++) {
        Numbers callers = automaton->routines.items[queue[done]].callers;
        for (size_t i = 0; i < callers.count && calls < MOST_CALLS; i++) {
            uint32_t caller = automaton->states.items[callers.items[i]].routine;
            calls++;
            if (visitors.items[caller] != start + 1) {
                visitors.items[caller] = start + 1;
                queue[queued++] = caller;
            }
        }
    }
    return calls;
}

static int compare_claims(const void *left_claim, const void *right_claim) {
    const Claim *left = left_claim;
    const Claim *right = right_claim;
    if (left->weight != right->weight) {
        return left->weight < right->weight ? -1 : 1;
    }
    uint32_t left_state = left->decision->state;
    uint32_t right_state = right->decision->state;
    return (left_state > right_state) - (left_state < right_state);
}

Rations rations_new(const Automaton *automaton, Decision *const *decisions, size_t count) {
    Arena scratch = {0};
    Numbers visitors = numbers_zeroed(&scratch, automaton->routines.count);
    Numbers weights = numbers_zeroed(&scratch, automaton->routines.count);
    Rations rations = {.work_left = ORDERED_WORK};
    for (size_t i = 0; i < count; i++) {
        uint32_t routine = automaton->states.items[decisions[i]->state].routine;
        if (weights.items[routine] == 0) {
            weights.items[routine] = LEAST_WEIGHT + count_calls(automaton, routine, visitors);
        }
        VEC_PUSH(automaton->arena, &rations.claims, (Claim){decisions[i], weights.items[routine]});
        rations.weight_left += weights.items[routine];
    }
    if (count > 0) {
        qsort(rations.claims.items, count, sizeof(Claim), compare_claims);
    }
    arena_free(&scratch);
    return rations;
}

// Most need little work, so each may spend more than its even share.
size_t rations_offer(const Rations *rations, Claim claim) {
    uint64_t share =
        (uint64_t)rations->work_left * claim.weight * 2 / (rations->weight_left + claim.weight);
    return share < MAX_ORDERED_WORK ? (size_t)share : MAX_ORDERED_WORK;
}

void rations_charge(Rations *rations, Claim claim, size_t work) {
    rations->work_left -= work < rations->work_left ? work : rations->work_left;
    rations->weight_left -= claim.weight;
}
