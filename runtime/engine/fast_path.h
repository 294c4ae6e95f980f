// The fast path of the translated targets, for a grammar with ordered rules, tests or the further
// forms of tokens. A run lexes some way ahead, finds the moves, and then writes the events of those
// that are final. Until then it has changed nothing, so it can leave any trouble to the engine.
#ifndef PSN_ENGINE_FAST_PATH_H_INCLUDED
#define PSN_ENGINE_FAST_PATH_H_INCLUDED

#include "engine.h"
#include "fast_decisions.h"
#include "fast_events.h"
// @if trials
#include "giving_up.h"
// @end

enum {
    // A run goes on until so many tokens are final, and so many for each that is not: those are
    // parsed again.
    LEAST_RUN = 400,
    FINAL_PER_OPEN = 12,
    // With fewer bytes at hand past the lookahead, the engine keeps the parser. So a pause for
    // input starts no run that a parser which reads by itself would not make.
    LEAST_AT_HAND = 64,
};

static bool fast_path_has_enough(const FastPath *fast) {
    uint64_t open_tokens = fast->run.index - LEAST(fast->run.index, fast->run.final_index);
    return fast->run.final_index >= LEAST_RUN &&
           fast->run.final_index >= open_tokens * FINAL_PER_OPEN;
}

// If the end of input has been taken, all before it is final. The engine takes it again.
static bool fast_path_reaches_end(FastPath *fast) {
    uint32_t index = fast->run.index;
    while (index > 1 && fast->tokens.kinds.items[index - 1] == KIND_EOF) {
        index--;
        fast->run.final_index = index;
    }
    return index < fast->run.index;
}

// Returns false if the engine must go on.
static bool fast_path_find_moves(FastPath *fast, Machine *machine) {
    while (true) {
        if (fast->run.index == fast->tokens.kinds.count) {
            fast_moves_note_reach(&fast->run);
            if (fast_path_reaches_end(fast)) {
                return false;
            }
            if (fast_path_has_enough(fast)) {
                return true;
            }
            if (!fast_tokens_lex_up_to(&fast->tokens, &machine->lookahead, fast->run.index)) {
                return false;
            }
        }
        if (!fast_path_step(fast, machine)) {
            fast_moves_note_reach(&fast->run);
            return false;
        }
    }
}

// The stack comes last, since a stop for lack of memory needs the one that fits the final events.
static void fast_path_commit(FastPath *fast, Machine *machine) {
    uint32_t end_index = fast->run.final_index;
    uint32_t frame = fast->run.tops.items[end_index - 1];
    CLEAR(fast->frames);
    while (frame > fast->run.shared) {
        PUSH(fast->frames, fast_moves_state_below(&fast->run, &machine->stack, frame));
        frame = fast_moves_frame_below(&fast->run, frame);
    }
    RESERVE(machine->stack, fast->frames.count);
    // @if modes
    fast_tokens_settle(&fast->tokens, &machine->lookahead, end_index);
    // @end
    machine->state = output_write_run(&machine->output, &fast->tokens, &fast->run.moves, end_index);
    TRUNCATE(machine->stack, frame);
    while (fast->frames.count > 0) {
        PUSH(machine->stack, LAST(fast->frames));
        DROP_LAST(fast->frames);
    }
}

// It looks at the bytes before `limit`. Meanwhile the limit on held input lies there, so that the
// lookahead stops where it would read.
static void fast_path_take_tokens(FastPath *fast, Engine *engine, uint64_t limit) {
    uint64_t origin = engine->machine.output.end;
    uint64_t max_buffer_bytes = engine->machine.lookahead.lexer.scanner.reader.max_buffer_bytes;
    fast_tokens_begin(&fast->tokens, &engine->machine.lookahead, limit);
    fast_moves_begin(&fast->run, engine->machine.state, engine->machine.stack.count);
    fast->run.max_depth = engine->machine.max_depth;
    // @if modes
    fast->tokens.max_modes = engine->machine.max_depth;
    // @end
    // @if trials
    fast->run.window = engine->machine.speculation.trail.window;
    // @end
    engine->machine.lookahead.lexer.scanner.reader.max_buffer_bytes =
        limit - machine_hold(&engine->machine);
    if (!fast_path_find_moves(fast, &engine->machine)) {
        uint32_t furthest = LEAST(fast->run.reach - 1, fast->tokens.ends.count);
        fast->resumes_at = origin + fast->tokens.ends.items[furthest - 1] + 1;
    }
    engine->machine.lookahead.lexer.scanner.reader.max_buffer_bytes = max_buffer_bytes;
    engine_set_status(engine, STATUS_OK);
    if (fast->run.final_index > 1) {
        fast_path_commit(fast, &engine->machine);
    }
    engine_end_fast_path(engine, origin + fast->tokens.ends.items[fast->run.final_index - 1]);
}

static bool fast_path_may_run(const FastPath *fast, const Engine *engine) {
    // @if layout
    if (engine->machine.lookahead.layout.settled.phase >= LINE_OWED) {
        return false;
    }
    // @end
    return engine->machine.output.end >= fast->resumes_at && engine_is_at_rest(engine);
}

// A driver calls this in place of `engine_advance`.
static void fast_path_advance(FastPath *fast, Engine *engine) {
    uint64_t limit = reader_readable_end(&engine->machine.lookahead.lexer.scanner.reader);
    bool is_whole = input_is_whole(&engine->machine.lookahead.lexer.scanner.reader.input);
    if (!is_whole) {
        limit = GREATEST(limit, 1) - 1;
    }
    bool has_bytes = limit > engine->machine.lookahead.offset + LEAST_AT_HAND;
    // @if trials
    bool is_wanted = engine->machine.output.end >= fast->resumes_at && has_bytes;
    machine_give_up_trail(&engine->machine, is_wanted);
    // @end
    if ((has_bytes || (is_whole && limit > engine->machine.output.end)) &&
        fast_path_may_run(fast, engine)) {
        fast_path_take_tokens(fast, engine, limit);
    } else {
        engine_advance(engine);
    }
}

#endif
