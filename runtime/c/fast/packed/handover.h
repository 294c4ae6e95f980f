// Lends the engine's arrays to a run of packed moves, and hands back a parser that stands just
// after a token, with no choice open. Nothing is kept from one run to the next.
#ifndef PSN_FAST_PACKED_HANDOVER_H_INCLUDED
#define PSN_FAST_PACKED_HANDOVER_H_INCLUDED

#include "run.h"
// @if trials
#include "../../../engine/giving_up.h"
// @end

// @if trials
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

// @if trials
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
    uint32_t tokens = LONGEST_BLOCK;
    CLEAR(memory->tokens);
    CLEAR(memory->skips);
    CLEAR(memory->changes);
    // @if trials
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
    // @if trials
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

// An offset that the engine gets to only once it has taken the furthest token that the run tried.
static uint64_t offset_past_run(const Runner *runner) {
    uint32_t furthest = token_index(runner, &runner->place);
    // @if trials
    furthest = LEAST(GREATEST(furthest, runner->frontier), runner->memory->tokens.count);
    // @end
    const Token *before = &runner->memory->tokens.items[furthest - 1];
    return widen_offset(&runner->machine->output.events, before->end) + 1;
}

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
    // @if trials
    machine_give_up_trail(&engine->machine, engine->machine.output.end >= memory->trouble);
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
