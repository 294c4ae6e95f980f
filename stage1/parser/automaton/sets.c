// The tokens that can come first from each state, and those that can follow each routine.
#include "base/worklist.h"
#include "parser/automaton/automaton.h"

static void unite_successors(Automaton *automaton, uint32_t state, Numbers successors) {
    State *states = automaton->states.items;
    states[state].meets_test = states[state].condition != CONDITION_TRUE;
    for (size_t i = 0; i < successors.count; i++) {
        states[state].meets_test |= states[successors.items[i]].meets_test;
        bitset_unite(states[state].first, states[successors.items[i]].first);
    }
}

// With no left recursion and no empty loop, no way that takes no token comes back to its start.
// So each state is done once, after those that it leads to.
static void find_first_sets(Automaton *automaton, Arena *scratch) {
    Bitset is_opened = bitset_new(scratch, automaton->states.count);
    Bitset is_done = bitset_new(scratch, automaton->states.count);
    Numbers stack = {0};
    Numbers successors = {0};
    for (size_t state = automaton->states.count; state-- > 0;) {
        numbers_push(scratch, &stack, state);
    }
    while (stack.count > 0) {
        uint32_t state = VEC_LAST(&stack);
        if (bitset_insert(is_opened, state)) {
            automaton_successors(automaton, state, true, scratch, &stack);
            continue;
        }
        stack.count--;
        if (bitset_insert(is_done, state)) {
            successors.count = 0;
            automaton_successors(automaton, state, true, scratch, &successors);
            unite_successors(automaton, state, successors);
        }
    }
}

// Hands a routine's follow set on to the routines that it calls, and queues those that gain.
static void spread_follow(Automaton *automaton, const Routine *routine, Worklist *routines) {
    for (uint32_t i = routine->first_state; i < routine->end_state; i++) {
        const State *call = &automaton->states.items[i];
        if (call->op != OP_CALL) {
            continue;
        }
        const State *after = &automaton->states.items[call->next];
        Bitset follow = automaton->routines.items[call->callee].follow;
        bool gained = bitset_unite(follow, after->first);
        gained |= after->shortest == 0 && bitset_unite(follow, routine->follow);
        if (gained) {
            worklist_add(routines, call->callee);
        }
    }
}

static void find_follow_sets(Automaton *automaton, Arena *scratch) {
    Worklist routines = worklist_new(scratch, automaton->routines.count);
    for (size_t i = 0; i < automaton->routines.count; i++) {
        worklist_add(&routines, i);
    }
    while (!worklist_is_empty(&routines)) {
        spread_follow(automaton, &automaton->routines.items[worklist_take(&routines)], &routines);
    }
}

void automaton_find_sets(Automaton *automaton) {
    Arena scratch = {0};
    for (size_t i = 0; i < automaton->states.count; i++) {
        if (automaton->states.items[i].op != OP_EXPECT) {
            automaton->states.items[i].first = automaton_token_set(automaton, automaton->arena);
        }
    }
    for (size_t i = 0; i < automaton->routines.count; i++) {
        automaton->routines.items[i].follow = automaton_token_set(automaton, automaton->arena);
    }
    find_first_sets(automaton, &scratch);
    find_follow_sets(automaton, &scratch);
    arena_free(&scratch);
}
