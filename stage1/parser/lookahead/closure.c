// All the configurations that some others lead to with no token.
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
        const Frame *frame = prefixes->stacks.keys.items[config.stack - 1].bytes;
        visit(closure, (Config){config.arm, frame->state, frame->below});
        return;
    }
    prefixes->needs_context = true;
    for (size_t i = 0; i < routine->callers.count; i++) {
        uint32_t after = prefixes->automaton->states.items[routine->callers.items[i]].next;
        visit(closure, (Config){config.arm, after, EMPTY_STACK});
    }
}

// An operator that a loop may apply is never left to a loop around it: precedence settles that.
static size_t count_settled_arms(const Closure *closure, Config config, const Decision *inner) {
    const Decision *own = closure->prefixes->decision;
    bool is_outer_loop = closure->is_before_first_token && own->kind == DECISION_OPERATORS &&
                         inner->kind == DECISION_OPERATORS && inner->rule == own->rule &&
                         config.arm == own->arms.count - 1 && config.stack == EMPTY_STACK;
    size_t shared = own->arms.count < inner->arms.count ? own->arms.count : inner->arms.count;
    return is_outer_loop ? shared - 1 : 0;
}

static void visit_arms(Closure *closure, Config config, const Decision *decision) {
    for (size_t i = count_settled_arms(closure, config, decision); i < decision->arms.count; i++) {
        visit(closure, (Config){config.arm, decision->arms.items[i].state, config.stack});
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
