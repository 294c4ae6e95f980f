// How few tokens lead from each state to the end of its routine, and whether there is a most.
#include "base/worklist.h"
#include "parser/automaton/automaton.h"

enum {
    // Recovery may have to insert a whole rule.
    MAX_SHORTEST = 1000000,
    TOO_LONG = MAX_SHORTEST + 1,
};

static uint32_t shortest_alternative(const Automaton *automaton, const Decision *decision) {
    uint32_t least = TOO_LONG;
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        uint32_t length = automaton->states.items[decision->alternatives.items[i].state].shortest;
        least = MIN_OF(length, least);
    }
    return least;
}

static uint32_t shortest_from(const Automaton *automaton, const State *state) {
    if (state->op == OP_RETURN || state->op == OP_DECIDE) {
        return state->op == OP_RETURN ? 0 : shortest_alternative(automaton, state->decision);
    }
    uint32_t length = automaton->states.items[state->next].shortest + (state->op == OP_EXPECT);
    length += state->op == OP_CALL ? automaton_callee(automaton, state)->shortest : 0;
    return MIN_OF(length, TOO_LONG);
}

// One pass is enough, as a shortest way never goes round a loop. Returns whether it got shorter.
static bool shorten_routine(Automaton *automaton, const Routine *routine) {
    State *states = automaton->states.items;
    uint32_t before = states[routine->entry].shortest;
    for (uint32_t i = routine->first_state; i < routine->end_state; i++) {
        states[i].shortest = shortest_from(automaton, &states[i]);
    }
    return states[routine->entry].shortest < before;
}

static void find_shortest(Automaton *automaton, Arena *scratch) {
    Worklist routines = worklist_new(scratch, automaton->routines.count);
    for (size_t i = automaton->routines.count; i-- > 0;) {
        worklist_add(&routines, i);
    }
    while (!worklist_is_empty(&routines)) {
        const Routine *routine = &automaton->routines.items[worklist_take(&routines)];
        bool is_shorter = routine->rule && shorten_routine(automaton, routine);
        for (size_t i = 0; is_shorter && i < routine->callers.count; i++) {
            worklist_add(&routines, automaton->states.items[routine->callers.items[i]].routine);
        }
    }
}

// A state is bounded once all that it leads to are. What is left can reach a cycle.
static void find_unbounded(Automaton *automaton, Arena *scratch) {
    size_t count = automaton->states.count;
    Numbers *predecessors = ARENA_ARRAY(scratch, Numbers, count);
    Numbers waiting = numbers_zeroed(scratch, count);
    Numbers bounded = {0};
    Numbers successors = {0};
    for (uint32_t state = 0; state < count; state++) {
        successors.count = 0;
        automaton_successors(automaton, state, false, scratch, &successors);
        waiting.items[state] = (uint32_t)successors.count;
        for (size_t i = 0; i < successors.count; i++) {
            numbers_push(scratch, &predecessors[successors.items[i]], state);
        }
        if (successors.count == 0) {
            numbers_push(scratch, &bounded, state);
        }
    }
    while (bounded.count > 0) {
        uint32_t state = VEC_POP(&bounded);
        automaton->states.items[state].is_unbounded = false;
        for (size_t i = 0; i < predecessors[state].count; i++) {
            if (--waiting.items[predecessors[state].items[i]] == 0) {
                numbers_push(scratch, &bounded, predecessors[state].items[i]);
            }
        }
    }
}

static bool check_lengths(const Automaton *automaton, Diagnostics *diagnostics) {
    for (size_t i = 1; i < automaton->routines.count; i++) {
        const Routine *routine = &automaton->routines.items[i];
        for (uint32_t state = routine->first_state; state < routine->end_state; state++) {
            if (automaton->states.items[state].shortest == TOO_LONG) {
                Diagnostic *error = diagnostics_error(
                    diagnostics, routine->rule->name_span,
                    "`%s` has a part whose shortest input is more than %d tokens long",
                    routine->rule->name, MAX_SHORTEST);
                diagnostic_help(error, "use `*` or `+`, and check the count in your program");
                return false;
            }
        }
    }
    return true;
}

bool automaton_measure(Automaton *automaton, Diagnostics *diagnostics) {
    Arena scratch = {0};
    for (size_t i = 0; i < automaton->states.count; i++) {
        automaton->states.items[i].shortest = TOO_LONG;
        automaton->states.items[i].is_unbounded = true;
    }
    find_shortest(automaton, &scratch);
    find_unbounded(automaton, &scratch);
    arena_free(&scratch);
    return check_lengths(automaton, diagnostics);
}
