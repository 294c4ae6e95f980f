// All the configurations that some others lead to with no token.
#include "parser/lookahead/config_sets.h"
#include "parser/lookahead/dangling.h"

// One walk from a kernel up to the states that wait for a token.
typedef struct Closure {
    ConfigSets *sets;
    Arena *scratch;
    Interner visited;
    Configs pending, expecting;
    bool is_before_first_token;
} Closure;

static void visit(Closure *closure, Config config) {
    bool is_new = false;
    interner_add(&closure->visited, &config, sizeof config, &is_new);
    if (is_new) {
        VEC_PUSH(closure->scratch, &closure->pending, config);
    }
    closure->sets->work++;
}

static void visit_return(Closure *closure, Config config, const Routine *routine) {
    ConfigSets *sets = closure->sets;
    if (config.stack != EMPTY_STACK) {
        Frame frame = config_sets_top(sets, config.stack);
        visit(closure, (Config){config.alternative, frame.state, frame.below});
        return;
    }
    sets->needs_context = true;
    for (size_t i = 0; i < routine->callers.count; i++) {
        uint32_t call = routine->callers.items[i];
        if (!automaton_is_in_guard(sets->automaton, call)) {
            uint32_t after = sets->automaton->states.items[call].next;
            visit(closure, (Config){config.alternative, after, EMPTY_STACK});
        }
    }
}

// An operator that a loop may apply is never left to a loop around it: precedence settles that.
static bool is_own_operator(const Decision *own, const Decision *later, size_t alternative) {
    return own->kind == DECISION_OPERATORS && later->kind == DECISION_OPERATORS &&
           later->rule == own->rule && alternative + 1 < own->alternatives.count &&
           alternative + 1 < later->alternatives.count;
}

bool config_sets_is_settled(const ConfigSets *sets, Config config, const Decision *later,
                            size_t alternative) {
    const Decision *own = sets->decision;
    if (config.alternative != own->alternatives.count - 1) {
        return false;
    }
    return (config.stack == EMPTY_STACK && is_own_operator(own, later, alternative)) ||
           (sets->settles_dangling &&
            dangling_covers(own, later, &later->alternatives.items[alternative]));
}

// A guarded alternative can take all that the other one can, so it stands for both.
static void visit_alternatives(Closure *closure, Config config, const Decision *decision) {
    size_t count = decision->alternatives.items[0].guard ? 1 : decision->alternatives.count;
    for (size_t i = 0; i < count; i++) {
        if (!closure->is_before_first_token ||
            !config_sets_is_settled(closure->sets, config, decision, i)) {
            visit(closure, (Config){config.alternative, decision->alternatives.items[i].state,
                                    config.stack});
        }
    }
}

static void visit_successors(Closure *closure, Config config) {
    const Automaton *automaton = closure->sets->automaton;
    const State *state = &automaton->states.items[config.state];
    switch (state->op) {
    case OP_EXPECT:
        VEC_PUSH(closure->scratch, &closure->expecting, config);
        break;
    case OP_CALL:
        config.stack = config_sets_push(closure->sets, config.stack, state->next);
        config.state = automaton->routines.items[state->callee].entry;
        visit(closure, config);
        break;
    case OP_DECIDE:
        visit_alternatives(closure, config, state->decision);
        break;
    case OP_WRAP:
        visit(closure, (Config){config.alternative, state->next, config.stack});
        break;
    case OP_RETURN:
        visit_return(closure, config, &automaton->routines.items[state->routine]);
        break;
    }
}

Configs config_sets_walk(ConfigSets *sets, Configs kernel, bool is_before_first_token) {
    Arena scratch = {0};
    Closure closure = {.sets = sets,
                       .scratch = &scratch,
                       .visited = {.arena = &scratch},
                       .is_before_first_token = is_before_first_token};
    for (size_t i = 0; i < kernel.count; i++) {
        visit(&closure, kernel.items[i]);
        while (closure.pending.count > 0 && sets->work <= MAX_DECISION_WORK) {
            visit_successors(&closure, VEC_POP(&closure.pending));
        }
    }
    size_t count = closure.expecting.count;
    Config *items = arena_copy(sets->arena, closure.expecting.items, count, sizeof(Config));
    arena_free(&scratch);
    return (Configs){items, count, count};
}
