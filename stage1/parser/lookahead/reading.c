// Breadth first, so that the reading needs few calls around it.
#include "parser/lookahead/reading.h"

#include "parser/lookahead/ordinary.h"

enum {
    MAX_POINTS = 100000
};

#define NO_CALL UINT32_MAX
#define ANY_STATE UINT32_MAX

typedef struct Point {
    Config config;
    uint32_t taken; // How many of the tokens.
} Point;

// How the walk first came to a point.
typedef struct Arrivals {
    Numbers parents;
    Numbers calls; // NO_CALL, unless it returned with an empty stack.
} Arrivals;

typedef struct Walk {
    ConfigSets *sets;
    Witness witness;
    Interner points;
    Arrivals arrivals;
    uint32_t current;
} Walk;

static void visit(Walk *walk, Point point, uint32_t state, uint32_t call) {
    bool is_new = false;
    point.config.state = state;
    interner_add(&walk->points, &point, sizeof point, &is_new);
    if (is_new) {
        numbers_push(walk->points.arena, &walk->arrivals.parents, walk->current);
        numbers_push(walk->points.arena, &walk->arrivals.calls, call);
    }
}

static void visit_return(Walk *walk, Point point, const Routine *routine) {
    const Automaton *automaton = walk->sets->automaton;
    if (point.config.stack != EMPTY_STACK) {
        Frame frame = config_sets_top(walk->sets, point.config.stack);
        point.config.stack = frame.below;
        visit(walk, point, frame.state, NO_CALL);
        return;
    }
    for (size_t i = 0; i < routine->callers.count; i++) {
        uint32_t call = routine->callers.items[i];
        if (!automaton_is_in_guard(automaton, call)) {
            visit(walk, point, automaton->states.items[call].next, call);
        }
    }
}

static void visit_alternatives(Walk *walk, Point point, const Decision *decision) {
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        if (point.taken > 0 || !config_sets_is_settled(walk->sets, point.config, decision, i)) {
            visit(walk, point, decision->alternatives.items[i].state, NO_CALL);
        }
    }
}

static void visit_successors(Walk *walk, Point point) {
    const Automaton *automaton = walk->sets->automaton;
    const State *state = &automaton->states.items[point.config.state];
    Numbers tokens = walk->witness.tokens;
    if (state->op == OP_RETURN) {
        visit_return(walk, point, &automaton->routines.items[state->routine]);
    } else if (state->op == OP_DECIDE) {
        visit_alternatives(walk, point, state->decision);
    } else if (state->op == OP_CALL) {
        point.config.stack = config_sets_push(walk->sets, point.config.stack, state->next);
        visit(walk, point, automaton->routines.items[state->callee].entry, NO_CALL);
    } else if (state->op == OP_WRAP) {
        visit(walk, point, state->next, NO_CALL);
    } else if (point.taken < tokens.count && bitset_has(state->first, tokens.items[point.taken])) {
        point.taken++;
        visit(walk, point, state->next, NO_CALL);
    }
}

// Two ambiguous alternatives both fit only a reading that goes on to where they join. Returns the
// best such state, or ANY_STATE.
static uint32_t find_junction(Arena *scratch, ConfigSets *sets, Witness witness) {
    if (witness.kind != CONFLICT_AMBIGUOUS ||
        !sets->decision->alternatives.items[witness.second_alternative].expr) {
        return ANY_STATE;
    }
    const State *states = sets->automaton->states.items;
    Numbers rivals = config_sets_rival_stacks(sets, witness.set, scratch);
    uint32_t best = ANY_STATE;
    for (size_t i = 0; i < witness.set->expecting.count; i++) {
        Config config = witness.set->expecting.items[i];
        if (config.alternative == witness.second_alternative &&
            stacks_overlap(&sets->stacks, rivals.items[i], config.stack) &&
            (best == ANY_STATE ||
             ordinary_reads_better(sets->ranks, &states[config.state], &states[best]))) {
            best = config.state;
        }
    }
    return best;
}

static void collect_calls(const Walk *walk, Numbers *calls) {
    Numbers outermost_first = {0};
    for (uint32_t i = walk->current; i != 0; i = walk->arrivals.parents.items[i]) {
        if (walk->arrivals.calls.items[i] != NO_CALL) {
            numbers_push(walk->points.arena, &outermost_first, walk->arrivals.calls.items[i]);
        }
    }
    while (outermost_first.count > 0) {
        numbers_push(walk->sets->arena, calls, VEC_POP(&outermost_first));
    }
}

Reading reading_find(ConfigSets *sets, Witness witness) {
    Arena scratch = {0};
    Walk walk = {.sets = sets, .witness = witness, .points = {.arena = &scratch}};
    Point start = {.config = {.alternative = witness.second_alternative, .stack = EMPTY_STACK}};
    visit(&walk, start, sets->decision->alternatives.items[witness.second_alternative].state,
          NO_CALL);
    uint32_t goal = find_junction(&scratch, sets, witness);
    Reading reading = {0};
    for (; walk.current < walk.points.keys.count && walk.current < MAX_POINTS; walk.current++) {
        const Point *point = walk.points.keys.items[walk.current].bytes;
        if (point->taken == witness.tokens.count &&
            (goal == ANY_STATE || goal == point->config.state)) {
            reading = (Reading){.is_found = true, .end = point->config};
            collect_calls(&walk, &reading.calls);
            break;
        }
        visit_successors(&walk, *point);
    }
    arena_free(&scratch);
    return reading;
}
