#include "parser/lookahead/example.h"

#include "parser/lookahead/ordinary.h"
#include "parser/lookahead/reading.h"

enum {
    MAX_EXAMPLE_TOKENS = 48
};

typedef struct Writer {
    const Automaton *automaton;
    const uint32_t *ranks;
    Arena *arena;
    Numbers tokens; // Once there are too many, they mean nothing.
} Writer;

static const State *state_at(const Writer *writer, uint32_t state) {
    return &writer->automaton->states.items[state];
}

static const Routine *routine_of(const Writer *writer, uint32_t state) {
    return &writer->automaton->routines.items[state_at(writer, state)->routine];
}

static uint32_t best_alternative(const Writer *writer, const Decision *decision) {
    uint32_t best = decision->alternatives.items[0].state;
    for (size_t i = 1; i < decision->alternatives.count; i++) {
        uint32_t state = decision->alternatives.items[i].state;
        if (ordinary_reads_better(writer->ranks, state_at(writer, state), state_at(writer, best))) {
            best = state;
        }
    }
    return best;
}

static void write_token(Writer *writer, uint32_t token) {
    if (token != TOKEN_EOF) {
        numbers_push(writer->arena, &writer->tokens, token);
    }
}

// A shortest way from the state to the end of its routine.
static void write_ending(Writer *writer, uint32_t start) {
    Numbers pending = {0};
    numbers_push(writer->arena, &pending, start);
    while (pending.count > 0 && writer->tokens.count <= MAX_EXAMPLE_TOKENS) {
        uint32_t index = VEC_POP(&pending);
        const State *state = state_at(writer, index);
        if (index == STATE_END || state->shortest == 0) {
            continue;
        }
        numbers_push(writer->arena, &pending,
                     state->op == OP_DECIDE ? best_alternative(writer, state->decision)
                                            : state->next);
        if (state->op == OP_CALL) {
            numbers_push(writer->arena, &pending,
                         writer->automaton->routines.items[state->callee].entry);
        } else if (state->op == OP_EXPECT) {
            write_token(writer, ordinary_pick(writer->ranks, state->first));
        }
    }
}

// For each state of the routine, counted from its first: the one before it on a way from the entry
// that has the fewest steps, or STATE_END.
static Numbers find_predecessors(const Writer *writer, const Routine *routine) {
    Numbers predecessors = numbers_zeroed(writer->arena, routine->end_state - routine->first_state);
    Numbers queue = {0};
    numbers_push(writer->arena, &queue, routine->entry);
    for (size_t done = 0; done < queue.count; done++) {
        const State *state = state_at(writer, queue.items[done]);
        size_t count =
            state->op == OP_DECIDE ? state->decision->alternatives.count : state->op != OP_RETURN;
        for (size_t i = 0; i < count; i++) {
            uint32_t next =
                state->op == OP_DECIDE ? state->decision->alternatives.items[i].state : state->next;
            if (predecessors.items[next - routine->first_state] == STATE_END) {
                predecessors.items[next - routine->first_state] = queue.items[done];
                numbers_push(writer->arena, &queue, next);
            }
        }
    }
    return predecessors;
}

// A way from the entry of the goal's routine to the goal. Returns false if there is none.
static bool write_approach(Writer *writer, uint32_t goal) {
    const Routine *routine = routine_of(writer, goal);
    Numbers predecessors = find_predecessors(writer, routine);
    Numbers way = {0};
    while (goal != routine->entry && goal != STATE_END) {
        goal = predecessors.items[goal - routine->first_state];
        numbers_push(writer->arena, &way, goal);
    }
    while (way.count > 0) {
        const State *state = state_at(writer, VEC_POP(&way));
        if (state->op == OP_CALL) {
            write_ending(writer, writer->automaton->routines.items[state->callee].entry);
        } else if (state->op == OP_EXPECT) {
            write_token(writer, ordinary_pick(writer->ranks, state->first));
        }
    }
    return goal != STATE_END;
}

// The decision, then the calls around it up to a public rule. The first caller of a routine is in
// an earlier one, so the climb ends. Sets `open` to the first of the calls that are still open
// after the reading.
static Numbers find_nesting(const Writer *writer, uint32_t decision, Numbers calls, size_t *open) {
    Numbers nesting = {0};
    numbers_push(writer->arena, &nesting, decision);
    for (size_t i = 0; i < calls.count && routine_of(writer, calls.items[i])->rule; i++) {
        numbers_push(writer->arena, &nesting, calls.items[i]);
    }
    *open = nesting.count;
    while (routine_of(writer, VEC_LAST(&nesting))->kind != ROUTINE_RULE) {
        uint32_t call = routine_of(writer, VEC_LAST(&nesting))->callers.items[0];
        numbers_push(writer->arena, &nesting, call);
    }
    return nesting;
}

static void write_rest(Writer *writer, const ConfigSets *sets, Config end) {
    write_ending(writer, end.state);
    for (uint32_t stack = end.stack; stack != EMPTY_STACK;) {
        Frame frame = config_sets_top(sets, stack);
        write_ending(writer, frame.state);
        stack = frame.below;
    }
}

static Example write_example(ConfigSets *sets, Witness witness) {
    Writer writer = {sets->automaton, sets->ranks, sets->arena, {0}};
    Reading reading = reading_find(sets, witness);
    size_t open = 0;
    Numbers nesting = find_nesting(&writer, sets->decision->state, reading.calls, &open);
    bool is_found = reading.is_found;
    for (size_t i = nesting.count; is_found && i-- > 0;) {
        is_found = write_approach(&writer, nesting.items[i]);
    }
    size_t divergence = writer.tokens.count;
    for (size_t i = 0; i < witness.tokens.count; i++) {
        write_token(&writer, witness.tokens.items[i]);
    }
    write_rest(&writer, sets, reading.end);
    for (size_t i = open; i < nesting.count; i++) {
        write_ending(&writer, state_at(&writer, nesting.items[i])->next);
    }
    if (!is_found || writer.tokens.count > MAX_EXAMPLE_TOKENS) {
        return (Example){0};
    }
    return (Example){routine_of(&writer, VEC_LAST(&nesting))->rule, writer.tokens, divergence};
}

// Where all the tokens make the sentence too long, the first still shows where the readings part.
Example example_find(ConfigSets *sets, Witness witness) {
    Example example = write_example(sets, witness);
    if (example.rule) {
        return example;
    }
    witness.tokens.count = 1;
    witness.kind = CONFLICT_ENDLESS;
    return write_example(sets, witness);
}
