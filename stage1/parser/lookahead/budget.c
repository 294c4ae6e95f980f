#include "parser/lookahead/budget.h"

#include <stdlib.h>

enum {
    // For all the decisions, and for one of them.
    ORDERED_WORK = 10000000,
    MAX_ORDERED_WORK = 300000,
    // A share weighs this, and one more for each call that leads to it, up to a limit.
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

static int compare_shares(const void *left_share, const void *right_share) {
    const Share *left = left_share;
    const Share *right = right_share;
    if (left->weight != right->weight) {
        return left->weight < right->weight ? -1 : 1;
    }
    uint32_t left_state = left->decision->state;
    uint32_t right_state = right->decision->state;
    return (left_state > right_state) - (left_state < right_state);
}

Budget budget_new(const Automaton *automaton, Decision *const *decisions, size_t count) {
    Arena scratch = {0};
    Numbers visitors = numbers_zeroed(&scratch, automaton->routines.count);
    Numbers weights = numbers_zeroed(&scratch, automaton->routines.count);
    Budget budget = {.work_left = ORDERED_WORK};
    for (size_t i = 0; i < count; i++) {
        uint32_t routine = automaton->states.items[decisions[i]->state].routine;
        if (weights.items[routine] == 0) {
            weights.items[routine] = LEAST_WEIGHT + count_calls(automaton, routine, visitors);
        }
        VEC_PUSH(automaton->arena, &budget.shares, (Share){decisions[i], weights.items[routine]});
        budget.weight_left += weights.items[routine];
    }
    if (count > 0) {
        qsort(budget.shares.items, count, sizeof(Share), compare_shares);
    }
    arena_free(&scratch);
    return budget;
}

// Most need little work, so each may spend twice its even part.
size_t budget_offer(const Budget *budget, Share share) {
    uint64_t work =
        (uint64_t)budget->work_left * share.weight * 2 / (budget->weight_left + share.weight);
    return work < MAX_ORDERED_WORK ? (size_t)work : MAX_ORDERED_WORK;
}

void budget_charge(Budget *budget, Share share, size_t work) {
    budget->work_left -= work < budget->work_left ? work : budget->work_left;
    budget->weight_left -= share.weight;
}
