// All the configurations that some others lead to with no token.
#include "parser/lookahead/dangling.h"
#include "parser/lookahead/prefixes.h"

// One walk from a kernel up to the states that wait for a token.
typedef struct Closure {
    Prefixes *prefixes;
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
    closure->prefixes->work++;
}

static void visit_return(Closure *closure, Config config, const Routine *routine) {
    Prefixes *prefixes = closure->prefixes;
    if (config.stack != EMPTY_STACK) {
        Frame frame = prefixes_top(prefixes, config.stack);
        visit(closure, (Config){config.arm, frame.state, frame.below});
        return;
    }
    prefixes->needs_context = true;
    for (size_t i = 0; i < routine->callers.count; i++) {
        uint32_t call = routine->callers.items[i];
        if (!automaton_is_in_guard(prefixes->automaton, call)) {
            uint32_t after = prefixes->automaton->states.items[call].next;
            visit(closure, (Config){config.arm, after, EMPTY_STACK});
        }
    }
}

// An operator that a loop may apply is never left to a loop around it: precedence settles that.
static bool is_own_operator(const Decision *own, const Decision *later, size_t arm) {
    return own->kind == DECISION_OPERATORS && later->kind == DECISION_OPERATORS &&
           later->rule == own->rule && arm + 1 < own->arms.count && arm + 1 < later->arms.count;
}

bool prefixes_is_settled(const Prefixes *prefixes, Config config, const Decision *later,
                         size_t arm) {
    const Decision *own = prefixes->decision;
    if (config.arm != own->arms.count - 1) {
        return false;
    }
    return (config.stack == EMPTY_STACK && is_own_operator(own, later, arm)) ||
           (prefixes->settles_dangling && dangling_covers(own, later, &later->arms.items[arm]));
}

// A guarded arm can take all that the other one can, so it stands for both.
static void visit_arms(Closure *closure, Config config, const Decision *decision) {
    size_t count = decision->arms.items[0].guard ? 1 : decision->arms.count;
    for (size_t i = 0; i < count; i++) {
        if (!closure->is_before_first_token ||
            !prefixes_is_settled(closure->prefixes, config, decision, i)) {
            visit(closure, (Config){config.arm, decision->arms.items[i].state, config.stack});
        }
    }
}

static void visit_successors(Closure *closure, Config config) {
    const Automaton *automaton = closure->prefixes->automaton;
    const State *state = &automaton->states.items[config.state];
    switch (state->op) {
    case OP_EXPECT:
        VEC_PUSH(closure->scratch, &closure->expecting, config);
        break;
    case OP_CALL:
        config.stack = prefixes_push(closure->prefixes, config.stack, state->next);
        config.state = automaton->routines.items[state->callee].entry;
        visit(closure, config);
        break;
    case OP_DECIDE:
        visit_arms(closure, config, state->decision);
        break;
    case OP_WRAP:
        visit(closure, (Config){config.arm, state->next, config.stack});
        break;
    case OP_RETURN:
        visit_return(closure, config, &automaton->routines.items[state->routine]);
        break;
    }
}

Configs prefixes_walk(Prefixes *prefixes, Configs kernel, bool is_before_first_token) {
    Arena scratch = {0};
    Closure closure = {.prefixes = prefixes,
                       .scratch = &scratch,
                       .visited = {.arena = &scratch},
                       .is_before_first_token = is_before_first_token};
    for (size_t i = 0; i < kernel.count; i++) {
        visit(&closure, kernel.items[i]);
        while (closure.pending.count > 0 && prefixes->work <= MAX_DECISION_WORK) {
            visit_successors(&closure, VEC_POP(&closure.pending));
        }
    }
    size_t count = closure.expecting.count;
    Config *items = arena_copy(prefixes->arena, closure.expecting.items, count, sizeof(Config));
    arena_free(&scratch);
    return (Configs){items, count, count};
}
