// Lends the engine's buffers to the coded states, and makes what they did there the engine's own.
#ifndef PSN_FAST_CODED_HANDOVER_H_INCLUDED
#define PSN_FAST_CODED_HANDOVER_H_INCLUDED

#include "fast_path.h"

enum {
    MOST_SPARE_FRAMES = 8192
};

// Each token has an event, so the count of events also bounds the pushes.
static uint32_t within_mode_room(const Machine *machine, uint32_t wanted) {
    (void)machine;
    // @if modes
    uint32_t mode_room = machine->max_depth - machine->lookahead.modes.count;
    wanted = LEAST(wanted, mode_room / GREATEST((uint32_t)MOST_MODE_PUSHES, 1));
    // @end
    return wanted;
}

// All memory is taken beforehand, since coded states overwrite frames that a stop would need.
static bool reserve_room(Machine *machine, uint32_t wanted) {
    uint32_t frames = LEAST(wanted * MOST_FRAMES, (uint32_t)MOST_SPARE_FRAMES) + MOST_FRAMES + 3;
    uint32_t events = wanted + MAX_SKIPS + 2 * MOST_STEPS + 8;
    // @if modes
    if (!HAS_ROOM(machine->lookahead.modes, wanted * MOST_MODE_PUSHES + 1)) {
        return false;
    }
    // @end
    // @if left
    if (!HAS_ROOM(machine->output.nodes, events)) {
        return false;
    }
    // @end
    return events_reserve(&machine->output.events, events) && HAS_ROOM(machine->stack, frames);
}

static void lend_buffers(Machine *machine, FastPath *fast, size_t wanted) {
    fast->output = &machine->output;
    fast->events = first_event(&machine->output);
    fast->place.out = fast->events + events_count(&machine->output.events);
    fast->out_limit = fast->place.out + wanted;
    fast->place.state = machine->state;
    fast->stack = machine->stack.items;
    fast->place.top = fast->stack + machine->stack.count;
    fast->stack_limit = fast->stack + LEAST(machine->stack.capacity, machine->max_depth);
    fast->modes = fast->modes_top = fast->place.node = NULL;
    // @if modes
    fast->modes = machine->lookahead.modes.items;
    fast->modes_top = fast->modes + machine->lookahead.modes.count;
    // @end
    // @if left
    fast->place.node = machine->output.nodes.items + machine->output.nodes.count;
    // @end
    put_event(fast->skips[0], PSN_EV_TOKEN, 0, 0, 0);
}

static void take_back_buffers(Engine *engine, const FastPath *fast) {
    Machine *machine = &engine->machine;
    machine->output.events.list.count = (uint32_t)(fast->place.out - fast->events) + 1;
    machine->state = fast->place.state;
    machine->stack.count = (uint32_t)(fast->place.top - fast->stack);
    // @if modes
    machine->lookahead.modes.count = (uint32_t)(fast->modes_top - fast->modes);
    // @end
    // @if left
    machine->output.nodes.count = (uint32_t)(fast->place.node - machine->output.nodes.items);
    // @end
    publish_events(engine);
}

// Coded states do not check the stack. They get no more room for events than it has for moves.
static void run_states_in_room(FastPath *fast) {
    const CodedPlace *place = &fast->place;
    size_t move_room = (size_t)(fast->stack_limit - place->top) / MOST_FRAMES;
    fast->out_limit = place->out + least_of(move_room, (size_t)(fast->out_limit - place->out));
    run_coded_states(fast);
}

static void take_tokens(const Reader *reader, FastPath *fast) {
    Tail tail;
    do {
        run_states_in_room(fast);
    } while (fast->place.out < fast->out_limit &&
             pad_tail(reader, &fast->window, cursor_of(fast), &tail));
}

static void run_coded(Engine *engine) {
    Machine *machine = &engine->machine;
    const Reader *reader = READER_OF(machine);
    if (!engine_is_at_rest(engine) || machine->output.end >= reader_readable_end(reader)) {
        return;
    }
    uint32_t count = events_count(&machine->output.events);
    uint32_t wanted =
        within_mode_room(machine, count < BATCH_SIZE ? BATCH_SIZE - count : (uint32_t)BATCH_SIZE);
    if (reserve_room(machine, wanted)) {
        FastPath fast;
        fast.window = window_at(reader, machine->output.end);
        lend_buffers(machine, &fast, wanted);
        take_tokens(reader, &fast);
        take_back_buffers(engine, &fast);
    }
}

#endif
