// Follows the first derivation, and asks the chart at each decision whether another way would do.
#include "parser/ambiguity/divergences.h"

// A routine that is being run.
typedef struct Open {
    uint32_t return_state;
    Numbers good_ends; // Those after which the rest of the input parses. They rise.
} Open;

// A state of an open routine, at the walk's position.
typedef struct Point {
    uint32_t state, depth;
} Point;

typedef struct Walk {
    Arena *arena;
    const Automaton *automaton;
    Chart chart;
    VEC(Open) stack;
    uint32_t position;
    VEC(Point) pending; // For can_go_past.
    PairMap seen;
} Walk;

static bool leads_on(Walk *walk, Item item, uint32_t depth) {
    Numbers ends = chart_ends(&walk->chart, item);
    for (size_t i = 0; i < ends.count; i++) {
        if (numbers_rising_have(walk->stack.items[depth].good_ends, ends.items[i])) {
            return true;
        }
    }
    return false;
}

static uint32_t entry_of(const Walk *walk, const State *call) {
    return walk->automaton->routines.items[call->callee].entry;
}

static Numbers good_ends_of_call(Walk *walk, const State *call, uint32_t depth) {
    Numbers ends = chart_ends(&walk->chart, (Item){entry_of(walk, call), walk->position});
    Numbers good = {0};
    for (size_t i = 0; i < ends.count; i++) {
        if (leads_on(walk, (Item){call->next, ends.items[i]}, depth)) {
            numbers_push(walk->arena, &good, ends.items[i]);
        }
    }
    return good;
}

static void visit(Walk *walk, uint32_t state, uint32_t depth) {
    walk->chart.work++;
    if (pair_map_get(&walk->seen, state, depth) == PAIR_MAP_ABSENT &&
        leads_on(walk, (Item){state, walk->position}, depth)) {
        pair_map_set(&walk->seen, state, depth, true);
        VEC_PUSH(walk->arena, &walk->pending, (Point){state, depth});
    }
}

static void visit_alternatives(Walk *walk, const Decision *loop, const Decision *later,
                               uint32_t depth) {
    for (size_t i = 0; i < later->alternatives.count; i++) {
        if (!automaton_is_own_operator(loop, later, i)) {
            visit(walk, later->alternatives.items[i].state, depth);
        }
    }
}

// Returns whether the point takes a token, or else visits what comes next.
static bool takes_token(Walk *walk, const Decision *loop, Point point) {
    const State *state = &walk->automaton->states.items[point.state];
    if (state->op == OP_CALL) {
        Numbers ends = good_ends_of_call(walk, state, point.depth);
        visit(walk, state->next, point.depth);
        return ends.count > 0 && VEC_LAST(&ends) > walk->position;
    }
    if (state->op == OP_DECIDE) {
        visit_alternatives(walk, loop, state->decision, point.depth);
    } else if (state->op == OP_RETURN && point.depth > 0) {
        visit(walk, walk->stack.items[point.depth].return_state, point.depth - 1);
    } else if (state->op != OP_RETURN && state->op != OP_EXPECT) {
        visit(walk, state->next, point.depth);
    }
    return state->op == OP_EXPECT;
}

// Whether the input parses past a loop of operators, other than by leaving one to an outer loop.
static bool can_go_past(Walk *walk, const Decision *loop) {
    pair_map_clear(&walk->seen);
    walk->pending.count = 0;
    visit(walk, VEC_LAST(&loop->alternatives).state, (uint32_t)walk->stack.count - 1);
    while (walk->pending.count > 0 && !chart_is_full(&walk->chart)) {
        if (takes_token(walk, loop, VEC_POP(&walk->pending))) {
            return true;
        }
    }
    return false;
}

// The first alternative from `from` on that leads on, or NULL.
static const Alternative *next_good(Walk *walk, const Decision *decision, const Alternative *from) {
    for (; from <= &VEC_LAST(&decision->alternatives); from++) {
        if (leads_on(walk, (Item){from->state, walk->position}, (uint32_t)walk->stack.count - 1)) {
            return from;
        }
    }
    return NULL;
}

static bool is_rival(Walk *walk, Divergence divergence) {
    if (!divergence.other || divergence.taken->guard) {
        return false;
    }
    return divergence.decision->kind != DECISION_OPERATORS || divergence.other->expr ||
           can_go_past(walk, divergence.decision);
}

static uint32_t decide(Walk *walk, const Decision *decision, Arena *arena,
                       Divergences *divergences) {
    const Alternative *taken = next_good(walk, decision, decision->alternatives.items);
    if (!taken) {
        return STATE_END;
    }
    Divergence divergence = {walk->position, decision, taken, next_good(walk, decision, taken + 1)};
    if (is_rival(walk, divergence)) {
        VEC_PUSH(arena, divergences, divergence);
    }
    return taken->state;
}

static uint32_t pass(Walk *walk, const State *state) {
    if (state->op == OP_CALL) {
        Open open = {state->next, good_ends_of_call(walk, state, (uint32_t)walk->stack.count - 1)};
        VEC_PUSH(walk->arena, &walk->stack, open);
        return entry_of(walk, state);
    }
    walk->position += state->op == OP_EXPECT;
    return state->op == OP_RETURN ? VEC_POP(&walk->stack).return_state : state->next;
}

bool divergences_find(Arena *arena, const Automaton *automaton, uint32_t rule, Sentence sentence,
                      Divergences *divergences) {
    Arena scratch = {0};
    Walk walk = {&scratch, automaton, chart_new(&scratch, automaton, sentence),
                 .seen = {.arena = &scratch}};
    Open root = {.return_state = STATE_END};
    numbers_push(&scratch, &root.good_ends, sentence.kinds.count - 1);
    VEC_PUSH(&scratch, &walk.stack, root);
    uint32_t index = entry_of(&walk, &automaton->states.items[automaton->roots.items[rule]]);
    index = leads_on(&walk, (Item){index, 0}, 0) ? index : STATE_END;
    while (index != STATE_END && !chart_is_full(&walk.chart)) {
        const State *state = &automaton->states.items[index];
        index = state->op == OP_DECIDE ? decide(&walk, state->decision, arena, divergences)
                                       : pass(&walk, state);
    }
    bool is_done = !chart_is_full(&walk.chart);
    arena_free(&scratch);
    return is_done;
}
