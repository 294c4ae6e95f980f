// A run of packed moves: it borrows the engine's arrays, takes tokens, and hands back a parser that
// stands just after one, with no choice open. It keeps nothing from one run to the next.
#ifndef PSN_FAST_PACKED_RUN_H_INCLUDED
#define PSN_FAST_PACKED_RUN_H_INCLUDED

#include "moves.h"
#include "usual_moves.h"
// @if cuts
#include "closing.h"
// @end

// In tokens. What lies after the oldest open choice is parsed again by the next run, so a run goes
// on until that is a small part of it.
enum {
    USUAL_RUN = 6000,
    LONGEST_RUN = 0x100000,
    RUN_PER_TOKEN_LOST = 8,
};

// @if cuts
enum {
    SPARE_EVENTS_PER_BYTE = 16,
    MOST_SPARE_EVENTS = 0x40000,
};
// @end

// The token before the run's first.
static Token lend_lexer(const Machine *machine) {
    Token token;
    memset(&token, 0, sizeof token);
    token.end = (uint32_t)machine->output.end;
    // @if mode_actions
    token.mode_count = machine->lookahead.modes.count;
    // @end
    // @if contexts
    token.context = machine->lookahead.context;
    // @end
    // @if layout
    lend_layout(&machine->lookahead.layout, &token);
    // @end
    return token;
}

// The parser is just after this token, and there is no way back.
static void forget_past(Runner *runner, Token latest) {
    RunMemory *memory = runner->memory;
    latest.skips_end = 0;
    memory->tokens.items[0] = latest;
    // @if mode_actions
    CLEAR(memory->popped_modes);
    // @end
    keep_tokens(runner, 1);
    runner->place.token = memory->tokens.items + 1;
    runner->place.change = memory->changes.items;
    runner->now = runner->place;
    // @if contextual
    runner->latest_switch = 0;
    // @end
    // @if cuts
    CLEAR(memory->choices);
    CLEAR(memory->milestones);
    forget_failures(&memory->failures);
    runner->first_choice = runner->frontier = runner->next_closing = 0;
    // @end
}

// @if cuts
// Open choices make several arrays long. The C library of GNU gives the heap back to the system
// whenever more is freed than twice its largest block, and the next parser would wait for each page
// anew. So the events get a block that outweighs the rest; what they leave of it is never touched.
static bool reserve_largest_block(Machine *machine) {
    const Input *input = &READER_OF(machine)->input;
    Events *events = &machine->output.events;
    uint64_t count = LEAST(input->end * SPARE_EVENTS_PER_BYTE, (uint64_t)MOST_SPARE_EVENTS);
    return !input->is_whole || events->list.heap->allocate != allocate_from_libc ||
           count <= events->list.capacity || events_reserve(events, (uint32_t)count);
}
// @end

// Returns false if there is no memory.
static bool begin_run(Runner *runner, Machine *machine, RunMemory *memory) {
    const Reader *reader = READER_OF(machine);
    uint32_t tokens = 2 * LONGEST_BLOCK;
    CLEAR(memory->tokens);
    CLEAR(memory->skips);
    CLEAR(memory->changes);
    // @if cuts
    if (!reserve_largest_block(machine)) {
        return false;
    }
    // @end
    if (!reserve_for_tokens(memory, tokens) || !reserve_for_moves(machine, memory, tokens)) {
        return false;
    }
    memset(runner, 0, sizeof *runner);
    runner->machine = machine;
    runner->memory = memory;
    runner->window = window_at(reader, machine->output.end);
    runner->skips_index = NO_SKIPS_YET;
    runner->block_size = FIRST_BLOCK;
    point_at_arrays(runner);
    Snapshot first = {
        machine->state, 0, machine->stack.count, events_count(&machine->output.events), 0, 0};
    // @if left
    first.node_count = machine->output.nodes.count;
    // @end
    // @if cuts
    runner->first_event_count = first.event_count;
    // @end
    runner->place = place_of(runner, &first);
    forget_past(runner, lend_lexer(machine));
    return true;
}

// Goes back to a place between two tokens, and makes it the engine's. A stop for want of memory
// comes only after that.
static void end_run(Runner *runner, Engine *engine, const Snapshot *last) {
    restore_snapshot(runner, last);
    store_counts(runner, last);
    keep_tokens(runner, last->token);
    // @if contexts
    engine->machine.lookahead.context = LAST(runner->memory->tokens).context;
    // @end
    // @if layout
    take_back_layout(&engine->machine.lookahead.layout, &LAST(runner->memory->tokens));
    // @end
    uint32_t status = engine_status(engine);
    engine_set_status(engine, STATUS_OK);
    publish_events(engine);
    engine_set_status(engine, status);
}

// One that is not lexed yet, or is contested, or needs more room.
static Progress take_unusual_token(Runner *runner) {
    if (!read_next_token(runner)) {
        return NEEDS_ENGINE;
    }
    return finish_token(runner, entry_for(runner->place.state, runner->place.token->kind));
}

// Lexes a block, and takes tokens until none is left that is lexed.
static Progress take_block(Runner *runner) {
    Progress progress = take_unusual_token(runner);
    while (progress == HAS_TAKEN && !is_unknown(runner->place.token->kind)) {
        Entry entry = NO_ENTRY;
        if (make_usual_moves(runner, &entry)) {
            progress = finish_token(runner, entry);
        } else if (!is_unknown(runner->place.token->kind)) {
            progress = take_unusual_token(runner);
        }
    }
    return progress;
}

// @if cuts
// After a block. Returns whether a choice stays open. Looking for the ends of alternatives takes
// time, so that is done ever less often.
static bool keeps_choice_open(Runner *runner) {
    RunMemory *memory = runner->memory;
    uint32_t reached = token_index(runner, &runner->place);
    drop_spent_choices(runner);
    if (memory->choices.count > runner->first_choice && reached >= runner->next_closing) {
        runner->next_closing = reached + reached / (2 * RUN_PER_TOKEN_LOST);
        close_old_choices(runner);
    }
    return memory->choices.count > runner->first_choice;
}

// With a choice open: whether the run ends here.
static bool is_long_enough(const Runner *runner) {
    uint32_t reached = token_index(runner, &runner->place);
    uint32_t lost = reached - runner->memory->choices.items[runner->first_choice].at_trial.token;
    return reached >= LONGEST_RUN || (reached >= USUAL_RUN && lost <= reached / RUN_PER_TOKEN_LOST);
}
// @end

// With no choice open: whether the run ends here. Coded states are quicker, where there are any.
static bool has_done_enough(const Runner *runner) {
    // @if state_code
    return (void)runner, true;
    // @else
    return runner->place.out - runner->events >= BATCH_SIZE && runner->block_size == LONGEST_BLOCK;
    // @end
}

static Progress take_blocks(Runner *runner) {
    for (;;) {
        Progress progress = take_block(runner);
        if (progress != HAS_TAKEN) {
            return progress;
        }
        // @if cuts
        if (keeps_choice_open(runner)) {
            PUSH(runner->memory->milestones, snapshot_of(runner, &runner->place));
            if (is_long_enough(runner)) {
                return HAS_TAKEN;
            }
            continue;
        }
        // @end
        if (has_done_enough(runner)) {
            return HAS_TAKEN;
        }
        forget_past(runner, runner->place.token[-1]);
    }
}

// The last place that is final.
static Snapshot last_final_place(Runner *runner, Progress progress) {
    (void)progress;
    // @if cuts
    const Choice *oldest = progress == HAS_ENDED ? NULL : close_old_choices(runner);
    if (oldest) {
        return oldest->before_token;
    }
    // @end
    return snapshot_of(runner, &runner->place);
}

// An offset that the engine gets to only once it has taken the furthest token that the run tried.
static uint64_t offset_past_run(const Runner *runner) {
    uint32_t furthest = token_index(runner, &runner->place);
    // @if cuts
    furthest = LEAST(GREATEST(furthest, runner->frontier), runner->memory->tokens.count);
    // @end
    const Token *before = &runner->memory->tokens.items[furthest - 1];
    return widen_offset(&runner->machine->output.events, before->end) + 1;
}

// @if cuts
// Once the engine is past the trouble, it gives up the moves that are not final. It must get some
// way between two times, since the fast path may not help.
static void give_up_trail(Machine *machine, RunMemory *memory) {
    Trail *trail = &machine->speculation.trail;
    Lookahead *lookahead = &machine->lookahead;
    if (!machine_is_choosing(machine)) {
        memory->patience = GREATEST(memory->patience, machine->output.end);
    } else if (machine->output.end > GREATEST(memory->trouble, memory->patience) &&
               machine_is_backtracking(machine) && !trail_has_final_token(trail) &&
               !lookahead->lexer.scanner.is_waiting) {
        memory->patience = lookahead->offset;
        machine_undo_to(machine, trail->first_position);
        trail->phase = TRAIL_IDLE;
        lookahead_clear(lookahead, machine->output.end);
    }
}
// @end

static bool may_begin_run(const Engine *engine, const RunMemory *memory) {
    const Machine *machine = &engine->machine;
    // @if layout
    if (!is_layout_plain(&machine->lookahead.layout)) {
        return false;
    }
    // @end
    return engine_wants_work(engine) && engine_is_at_rest(engine) &&
           machine->output.end >= memory->trouble &&
           machine->output.end < reader_readable_end(READER_OF(machine));
}

// Returns whether the fast path may go on from where it has stopped.
static bool run_packed(psn_Parser *parser) {
    Engine *engine = &parser->engine;
    RunMemory *memory = &parser->run_memory;
    Runner runner;
    // @if cuts
    give_up_trail(&engine->machine, memory);
    // @end
    if (!may_begin_run(engine, memory) || !begin_run(&runner, &engine->machine, memory)) {
        return false;
    }
    Progress progress = take_blocks(&runner);
    Snapshot last = last_final_place(&runner, progress);
    bool goes_on = progress == HAS_TAKEN && token_index(&runner, &runner.place) < LONGEST_RUN;
    if (!goes_on) {
        memory->trouble = offset_past_run(&runner);
    }
    end_run(&runner, engine, &last);
    return goes_on;
}

#endif
