// All the configurations that some others lead to with no token.
#include "parser/lookahead/config_sets.h"
#include "parser/lookahead/dangling.h"

// One walk of one alternative, from a kernel up to the states that wait for a token. A state is
// visited again whenever it gains stacks; breadth first, most of them have come by its first visit.
typedef struct Closure {
    ConfigSets *sets;
    bool is_before_first_token;
} Closure;

// Two alternatives in one state of the decision's own routine have the same future, and the first
// wins. Returns the stacks that are left to the configuration.
static uint32_t unclaimed_stacks(ConfigSets *sets, Config config) {
    StackTops tops = stacks_tops(&sets->stacks, config.stack);
    if (sets->loses_ways || tops.count == 0 || tops.frames[tops.count - 1].state != STILL_INSIDE) {
        return config.stack;
    }
    uint32_t owner = pair_map_get(&sets->room.claims, config.state, config.condition);
    if (owner == PAIR_MAP_ABSENT) {
        pair_map_set(&sets->room.claims, config.state, config.condition, config.alternative);
    } else if (owner != config.alternative) {
        sets->drops_later = true;
        return config_sets_combine(sets, STACKS_DIFFERENCE, config.stack, sets->inside);
    }
    return config.stack;
}

static void visit(Closure *closure, Config config) {
    ConfigSets *sets = closure->sets;
    WalkRoom *room = &sets->room;
    sets->work++;
    config.stack = sets->inside != EMPTY_STACK ? unclaimed_stacks(sets, config) : config.stack;
    if (config.stack == NO_STACKS) {
        return;
    }
    uint32_t index = pair_map_get(&room->places, config.state, config.condition);
    if (index == PAIR_MAP_ABSENT) {
        index = (uint32_t)room->reached.count;
        pair_map_set(&room->places, config.state, config.condition, index);
        VEC_PUSH(sets->arena, &room->reached, config);
        room->reached.items[index].stack = NO_STACKS;
        numbers_push(sets->arena, &room->is_queued, false);
    }
    Config *known = &room->reached.items[index];
    uint32_t stack = config_sets_combine(sets, STACKS_UNION, known->stack, config.stack);
    if (stack != known->stack && !room->is_queued.items[index]) {
        room->is_queued.items[index] = true;
        numbers_push(sets->arena, &room->queue, index);
    }
    known->stack = stack;
}

static void visit_return(Closure *closure, Config config, const Routine *routine) {
    ConfigSets *sets = closure->sets;
    StackTops tops = stacks_tops(&sets->stacks, config.stack);
    bool leaves = tops.has_empty;
    if (routine->kind == ROUTINE_SPECULATION || routine->kind == ROUTINE_ENCLOSED) {
        sets->loses_ways = true;
        sets->meets_cut |= routine->cut_reach > 0;
    }
    for (size_t i = 0; i < tops.count; i++) {
        Frame top = tops.frames[i];
        leaves |= top.state == STILL_INSIDE;
        if (top.state != STILL_INSIDE) {
            visit(closure, (Config){config.alternative, top.state, top.below, config.condition});
        }
    }
    if (!leaves) {
        return;
    }
    sets->needs_context = true;
    for (size_t i = 0; i < routine->callers.count; i++) {
        uint32_t call = routine->callers.items[i];
        if (!automaton_is_in_guard(sets->automaton, call)) {
            uint32_t after = sets->automaton->states.items[call].next;
            visit(closure, (Config){config.alternative, after, EMPTY_STACK, config.condition});
        }
    }
}

bool config_sets_is_settled(const ConfigSets *sets, Config config, const Decision *later,
                            size_t alternative) {
    const Decision *own = sets->decision;
    if (config.alternative != own->alternatives.count - 1) {
        return false;
    }
    return (config.stack == EMPTY_STACK && automaton_is_own_operator(own, later, alternative)) ||
           (sets->settles_dangling &&
            dangling_covers(own, later, &later->alternatives.items[alternative]));
}

// Those of its stacks with which a configuration goes on in an alternative of a later decision.
static uint32_t unsettled_stacks(Closure *closure, Config config, const Decision *later,
                                 size_t alternative) {
    ConfigSets *sets = closure->sets;
    if (!closure->is_before_first_token) {
        return config.stack;
    }
    if (config_sets_is_settled(sets, config, later, alternative)) {
        return NO_STACKS;
    }
    Config outermost = {config.alternative, config.state, EMPTY_STACK, config.condition};
    if (stacks_tops(&sets->stacks, config.stack).has_empty &&
        config_sets_is_settled(sets, outermost, later, alternative)) {
        return config_sets_combine(sets, STACKS_DIFFERENCE, config.stack, EMPTY_STACK);
    }
    return config.stack;
}

// A guarded alternative can take all that the other one can, so it stands for both.
static void visit_alternatives(Closure *closure, Config config, const Decision *decision) {
    size_t count = decision->alternatives.items[0].guard ? 1 : decision->alternatives.count;
    closure->sets->loses_ways |= decision->is_greedy;
    for (size_t i = 0; i < count; i++) {
        uint32_t stack = unsettled_stacks(closure, config, decision, i);
        if (stack != NO_STACKS) {
            visit(closure, (Config){config.alternative, decision->alternatives.items[i].state,
                                    stack, config.condition});
        }
    }
}

static void visit_wrap(Closure *closure, Config config, const State *wrap) {
    Conditions *conditions = closure->sets->automaton->conditions;
    config.condition = condition_and(conditions, config.condition, wrap->condition);
    config.state = wrap->next;
    if (config.condition != CONDITION_FALSE) {
        visit(closure, config);
    }
}

static bool waits_for_token(const Automaton *automaton, Config config) {
    const State *state = &automaton->states.items[config.state];
    return state->op == OP_EXPECT &&
           condition_allows(automaton->conditions, config.condition, state->first);
}

static void visit_successors(Closure *closure, Config config) {
    const Automaton *automaton = closure->sets->automaton;
    const State *state = &automaton->states.items[config.state];
    switch (state->op) {
    case OP_EXPECT:
        break;
    case OP_CALL:
        closure->sets->loses_ways |= automaton->routines.items[state->callee].holds_cut;
        config.stack = config_sets_push(closure->sets, config.stack, state->next);
        config.state = automaton->routines.items[state->callee].entry;
        visit(closure, config);
        break;
    case OP_DECIDE:
        visit_alternatives(closure, config, state->decision);
        break;
    case OP_WRAP:
        visit_wrap(closure, config, state);
        break;
    case OP_RETURN:
        visit_return(closure, config, &automaton->routines.items[state->routine]);
        break;
    }
}

// Walks from what has been visited, and appends the configurations that wait for a token.
static void finish_alternative(Closure *closure, Arena *arena, Configs *expecting) {
    ConfigSets *sets = closure->sets;
    WalkRoom *room = &sets->room;
    for (size_t done = 0; done < room->queue.count && sets->work <= sets->work_limit; done++) {
        uint32_t index = room->queue.items[done];
        room->is_queued.items[index] = false;
        visit_successors(closure, room->reached.items[index]);
    }
    for (size_t i = 0; i < room->reached.count; i++) {
        if (waits_for_token(sets->automaton, room->reached.items[i])) {
            VEC_PUSH(arena, expecting, room->reached.items[i]);
        }
    }
}

static void clear_room(WalkRoom *room) {
    pair_map_clear(&room->places);
    room->reached.count = 0;
    room->is_queued.count = 0;
    room->queue.count = 0;
}

Configs config_sets_walk(ConfigSets *sets, Configs kernel, bool is_before_first_token) {
    Arena scratch = {0};
    Closure closure = {.sets = sets, .is_before_first_token = is_before_first_token};
    Configs expecting = {0};
    pair_map_clear(&sets->room.claims);
    sets->meets_cut = sets->drops_later = false;
    for (size_t i = 0; i < kernel.count;) {
        uint32_t alternative = kernel.items[i].alternative;
        clear_room(&sets->room);
        for (; i < kernel.count && kernel.items[i].alternative == alternative; i++) {
            visit(&closure, kernel.items[i]);
        }
        finish_alternative(&closure, &scratch, &expecting);
    }
    Config *items = arena_copy(sets->arena, expecting.items, expecting.count, sizeof(Config));
    arena_free(&scratch);
    return (Configs){items, expecting.count, expecting.count};
}
