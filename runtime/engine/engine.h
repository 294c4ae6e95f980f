// The engine runs a grammar's tables over an input, and fills a batch of events at a time. A target
// drives it so:
//
//     while the engine wants work:
//         if the fast path may run, run it
//         if the engine still wants work, advance it
//     end the batch, hand out the events that are ready, and retire them
#ifndef PSN_ENGINE_ENGINE_H_INCLUDED
#define PSN_ENGINE_ENGINE_H_INCLUDED

#include "recovery.h"
// @if trials
#include "choosing.h"
// @end

enum {
    // In events. One advance may write more.
    BATCH_SIZE = 2048,
    // In bytes, before the batch's last advance.
    MAX_BATCH_SPAN = 0x20000000,
    DEFAULT_MAX_DEPTH = 1000000,
    DEFAULT_MAX_BUFFER = 0x10000000,
    DEFAULT_MAX_BACKTRACK = 256,
    // No limit can be raised past this.
    LARGEST_LIMIT = 0x40000000,
};

enum {
    PHASE_START = 0,
    PHASE_RUNNING = 1,
    // The Error of a stop is out, and Exits may be owed.
    PHASE_STOPPING = 2,
    PHASE_DONE = 3,
};

// The options that the engine heeds. Zero is the default of each.
typedef struct {
    uint32_t start_mode;
    uint64_t max_depth, max_buffer_bytes;
    bool is_interactive;
} Settings;

typedef struct {
    const Tables *tables;
    Machine machine;
    Recovery recovery;
    uint32_t phase;
    // While it stops: the frames that still need their Exits.
    uint32_t owed_frames;
} Engine;

static uint32_t engine_status(const Engine *engine) {
    return engine->machine.lookahead.lexer.scanner.reader.status;
}

// STATUS_OK goes on after STATUS_NEEDS_INPUT.
static void engine_set_status(Engine *engine, uint32_t status) {
    engine->machine.lookahead.lexer.scanner.reader.status = status;
}

static uint64_t complete_limit(uint64_t limit, uint64_t usual) {
    if (limit == 0) {
        return usual;
    }
    return LEAST(limit, LARGEST_LIMIT);
}

// @if trials
// Sets `max_backtrack_tokens`, once the engine is open. 0 is the default.
static void engine_set_window(Engine *engine, uint64_t tokens) {
    engine->machine.speculation.trail.window =
        (uint32_t)complete_limit(tokens, DEFAULT_MAX_BACKTRACK);
}
// @end

static void engine_open(Engine *engine, uint32_t rule, Settings settings) {
    const Tables *tables = engine->tables;
    uint64_t max_buffer_bytes = complete_limit(settings.max_buffer_bytes, DEFAULT_MAX_BUFFER);
    engine->machine.state = tables->rule_state[rule];
    engine->machine.max_depth = (uint32_t)complete_limit(settings.max_depth, DEFAULT_MAX_DEPTH);
    engine->machine.lookahead.lexer.scanner.reader.max_buffer_bytes = max_buffer_bytes;
    engine->machine.lookahead.lexer.is_interactive = settings.is_interactive;
    // @if matcher
    engine->machine.lookahead.lexer.irregular.matcher.max_depth = engine->machine.max_depth;
    // @end
    // @if layout
    margins_open(&engine->machine.lookahead.layout.margins);
    // @end
    // @if mode_floor
    if (tables->mode_floor[0] != 0) {
        PUSH(engine->machine.lookahead.modes, 0);
    }
    // @end
    // @if trials
    engine->machine.speculation.trail.window = DEFAULT_MAX_BACKTRACK;
    // @end
    // @if modes
    if (settings.start_mode != 0) {
        PUSH(engine->machine.lookahead.modes, settings.start_mode);
    } else if (tables->rule_mode[rule] != 0) {
        PUSH(engine->machine.lookahead.modes, tables->rule_mode[rule]);
    }
    // @end
    if (settings.start_mode >= tables->mode_count) {
        engine_set_status(engine, STATUS_BAD_OPTION);
    }
}

// The input is never read while an event is ready.
static bool machine_has_full_batch(const Machine *machine) {
    if (machine->output.ready == 0) {
        return false;
    }
    if (events_count(&machine->output.events) >= BATCH_SIZE) {
        return true;
    }
    if (!input_is_whole(&machine->lookahead.lexer.scanner.reader.input)) {
        // @if trials
        if (machine_is_choosing(machine)) {
            return !trail_has_final_token(&machine->speculation.trail);
        }
        // @end
        return forced_return(machine->tables, machine->state) == NO_MOVE;
    }
    return machine->output.end - machine->output.start > MAX_BATCH_SPAN;
}

static bool engine_wants_work(const Engine *engine) {
    bool is_live = engine->phase <= PHASE_RUNNING && engine_status(engine) == STATUS_OK;
    return is_live && !machine_has_full_batch(&engine->machine);
}

// Whether it stands just after a token, and has nothing else under way. Only then may a fast path
// take tokens. That begins where the output ends, and leaves the state, the stack and the lexer's
// state as they are after its last token.
static inline bool engine_is_at_rest(const Engine *engine) {
    if (engine->phase != PHASE_RUNNING || engine->recovery.is_dropping) {
        return false;
    }
    // @if trials
    if (machine_is_choosing(&engine->machine)) {
        return false;
    }
    // @end
    bool has_lexed = engine->machine.lookahead.tokens.count > 0 ||
                     engine->machine.lookahead.trivia.count > 0 ||
                     engine->machine.lookahead.lexer.scanner.is_waiting;
    return !has_lexed && lookahead_may_hurry(&engine->machine.lookahead);
}

// The fast path's last token ends at this offset.
static void engine_end_fast_path(Engine *engine, uint64_t end) {
    engine->machine.output.end = end;
    machine_publish(&engine->machine);
    lookahead_clear(&engine->machine.lookahead, end);
}

// The first event starts after the byte-order mark.
static void engine_start(Engine *engine) {
    uint64_t start = reader_read_byte_order_mark(&engine->machine.lookahead.lexer.scanner.reader);
    if (engine_status(engine) == STATUS_OK) {
        engine->machine.output.start = start;
        engine_end_fast_path(engine, start);
        engine->phase = PHASE_RUNNING;
    }
}

// The end of input has been taken, unless the parser has stopped.
static void engine_finish(Engine *engine) {
    if (engine_status(engine) == STATUS_OK) {
        engine->phase = PHASE_DONE;
    }
}

static void engine_take_token(Engine *engine) {
    if (machine_plan_token(&engine->machine)) {
        if (machine_commit_token(&engine->machine) == KIND_EOF) {
            engine_finish(engine);
        }
        return;
    }
    // @if trials
    if (machine_is_choosing(&engine->machine)) {
        return;
    }
    // @end
    if (engine_status(engine) == STATUS_OK) {
        recovery_begin(&engine->recovery, &engine->machine);
    }
}

static void engine_parse(Engine *engine) {
    // @if trials
    if (machine_is_choosing(&engine->machine)) {
        if (machine_advance_trail(&engine->machine)) {
            engine_finish(engine);
        }
        return;
    }
    // @end
    uint32_t forced = forced_return(engine->tables, engine->machine.state);
    if (forced == NO_MOVE) {
        engine_take_token(engine);
        return;
    }
    machine_start_plan(&engine->machine);
    machine_plan_move(&engine->machine, forced);
    machine_commit_returns(&engine->machine);
}

// Takes a token, leaves a rule that has nothing more to take, or repairs an error.
static void engine_advance(Engine *engine) {
    if (engine->phase == PHASE_START) {
        engine_start(engine);
    } else if (engine->machine.lookahead.lexer.scanner.is_waiting) {
        scanner_resume(&engine->machine.lookahead.lexer.scanner);
    } else if (engine->recovery.is_dropping) {
        recovery_drop_until_fit(&engine->recovery, &engine->machine);
    } else {
        engine_parse(engine);
    }
}

// The rule that a frame belongs to, plus 1, or 0 for none. The state lies on top of the frames.
static uint32_t machine_rule_of_frame(const Machine *machine, uint32_t frame) {
    if (frame == machine->stack.count) {
        return machine->tables->state_rule[machine->state];
    }
    return machine->tables->state_rule[machine->stack.items[frame]];
}

// The events of an open `@left` rule were never final, so no Exit is owed from there on.
static uint32_t machine_count_visible_frames(const Machine *machine) {
    // @if left
    for (uint32_t frame = 0; frame < machine->stack.count + 1; frame++) {
        uint32_t rule = machine_rule_of_frame(machine, frame);
        if (rule != 0 && machine->tables->rule_is_left[rule - 1] != 0) {
            return frame;
        }
    }
    // @end
    return machine->stack.count + 1;
}

// @if trials
static void machine_tell_costly_rule(Machine *machine, uint32_t rule) {
    uint64_t offset = machine_hold(machine);
    CLEAR(machine->output.words);
    output_say(&machine->output, STOP_MESSAGES[STATUS_WORK_LIMIT]);
    output_say(&machine->output, " in ");
    output_say(&machine->output, machine->tables->rule_names[rule]);
    events_stop(&machine->output.events, "", offset);
    events_add_error(&machine->output.events, &machine->output.words, offset, offset);
}
// @end

// Replaces all events by the Error of the stop. The parser goes back to its latest final token.
static void engine_tell_stop(Engine *engine) {
    uint32_t status = engine_status(engine);
    events_stop(&engine->machine.output.events, STOP_MESSAGES[status],
                machine_hold(&engine->machine));
    // @if trials
    if (status == STATUS_WORK_LIMIT) {
        machine_tell_costly_rule(&engine->machine, machine_costly_rule(&engine->machine));
        // Only a parser with ordered rules has a status for this: programs match on all of them.
        engine_set_status(engine, STATUS_BUFFER_LIMIT);
        // @if ordered
        engine_set_status(engine, STATUS_WORK_LIMIT);
        // @end
    }
    if (machine_is_choosing(&engine->machine)) {
        machine_undo_to(&engine->machine, engine->machine.speculation.trail.first_position);
    }
    // @end
    engine->phase = PHASE_STOPPING;
    engine->owed_frames = machine_count_visible_frames(&engine->machine);
}

static void engine_write_stop(Engine *engine) {
    uint64_t offset = machine_hold(&engine->machine);
    if (engine->phase == PHASE_STOPPING) {
        events_stop(&engine->machine.output.events, "", offset);
    } else {
        engine_tell_stop(engine);
    }
    while (engine->owed_frames > 0 && events_count(&engine->machine.output.events) < BATCH_SIZE) {
        engine->owed_frames--;
        uint32_t rule = machine_rule_of_frame(&engine->machine, engine->owed_frames);
        if (rule != 0) {
            events_add(&engine->machine.output.events, TAG_EXIT, rule - 1, 0, offset, offset);
        }
    }
}

// Returns the count of events that are ready. It is 0 at the end, and while input is needed. Once
// all before a stop is out, they are its Error and the Exits that are owed.
static uint32_t engine_end_batch(Engine *engine) {
    uint32_t status = engine_status(engine);
    if (engine->machine.output.ready == 0 && status != STATUS_OK && status != STATUS_NEEDS_INPUT) {
        engine_write_stop(engine);
        return events_count(&engine->machine.output.events);
    }
    return engine->machine.output.ready;
}

// The target has taken the events that were ready off the front of its list.
static void engine_retire_batch(Engine *engine) {
    uint64_t end = machine_hold(&engine->machine);
    output_retire(&engine->machine.output, end);
}

#endif
