// Lends the engine's buffers to the fast path, and makes what it did there the engine's own.
#ifndef PSN_FAST_HANDOVER_H_INCLUDED
#define PSN_FAST_HANDOVER_H_INCLUDED

#include "fast_path.h"
// @if scanners
#include "moves.h"
// @end

enum {
    // @if state_code
    MOST_SPARE_FRAMES = 8192,
    // @else
    MOST_SPARE_FRAMES = 1024,
    // @end
};

static bool may_run_fast_path(const Engine *engine) {
    // @if contexts
    (void)engine_may_run_fast_path; // Clang would warn that it is unused.
    return engine_is_at_rest(engine) && is_lexer_plain(&engine->machine.lookahead);
    // @else
    return engine_may_run_fast_path(engine);
    // @end
}

// Each token has an event, so the count of events also bounds the pushes.
static uint32_t within_mode_room(const Machine *machine, uint32_t wanted) {
    (void)machine;
    // @if modes
    uint32_t mode_room = machine->max_depth - machine->lookahead.modes.count;
    wanted = LEAST(wanted, mode_room / GREATEST((uint32_t)MOST_MODE_PUSHES, 1));
    // @end
    return wanted;
}

// All memory is taken beforehand, since the fast path overwrites frames that a stop would need.
static bool reserve_room(Machine *machine, uint32_t wanted) {
    uint32_t frames = LEAST(wanted * MOST_FRAMES, (uint32_t)MOST_SPARE_FRAMES) + MOST_FRAMES + 3;
    // @if modes
    if (!HAS_ROOM(machine->lookahead.modes, wanted * MOST_MODE_PUSHES + 1)) {
        return false;
    }
    // @end
    // @if named_left
    if (!HAS_ROOM(machine->output.nodes, events_count(&machine->output.events) + wanted +
                                             MAX_SKIPS + 2 * MOST_STEPS + 4)) {
        return false;
    }
    // @end
    // @if layout
    if (!reserve_margins(&machine->lookahead.layout.margins)) {
        return false;
    }
    // @end
    return events_reserve(&machine->output.events, wanted + MAX_SKIPS + 2 * MOST_STEPS + 2) &&
           HAS_ROOM(machine->stack, frames);
}

static void lend_buffers(Machine *machine, FastPath *fast, size_t wanted) {
    fast->events = machine->output.events.list.items;
    fast->place.out = fast->events + machine->output.events.list.count;
    fast->out_limit = fast->place.out + wanted;
    fast->place.state = machine->state;
    fast->stack = machine->stack.items;
    fast->place.top = fast->stack + machine->stack.count;
    fast->stack_limit = fast->stack + LEAST(machine->stack.capacity, machine->max_depth);
    fast->modes = fast->modes_top = NULL;
    // @if modes
    fast->modes = machine->lookahead.modes.items;
    fast->modes_top = fast->modes + machine->lookahead.modes.count;
    // @end
    // @if contexts
    lend_lexer(&machine->lookahead, fast);
    // @end
    fast->place.open_left_rules = 0;
    fast->wraps = 0;
    // @if left
    fast->place.open_left_rules = machine->output.open_left_rules;
    fast->wraps = machine->output.wraps;
    // @end
    put_event(fast->skips[0], PSN_EV_TOKEN, 0, 0, 0);
    // @if peeks
    fast->skips[1][0] = fast->skips[0][0];
    fast->peeked.start = NULL;
    // @end
}

// @if left
// The fast path has tracked the `@left` rules itself. This walks back over the new events, to the
// Enter of the outermost one that is open. Wraps may have moved old events among them, but never
// such an Enter.
static void find_held_events(Output *output) {
    uint32_t unseen = output->open_left_rules;
    uint32_t closed = 0;
    for (uint32_t i = events_count(&output->events); unseen > 0 && i-- > output->tracked;) {
        uint32_t tag = events_tag(&output->events, i);
        if (tag != TAG_ENTER || closed > 0) {
            closed += (uint32_t)(tag == TAG_EXIT) - (tag == TAG_ENTER);
        } else if (output_is_left_rule_at(output, i) && --unseen == 0) {
            output->held_from = i;
            output->held_start = events_start(&output->events, i);
        }
    }
    output->tracked = events_count(&output->events);
}
// @end

static void take_back_place(Machine *machine, const FastPath *fast) {
    machine->state = fast->place.state;
    machine->stack.count = (uint32_t)(fast->place.top - fast->stack);
    // @if contexts
    take_back_lexer(&machine->lookahead, fast->place.lexer);
    // @end
    // @if modes
    machine->lookahead.modes.count = (uint32_t)(fast->modes_top - fast->modes);
    // @end
}

// @if named_left
// Gives each Exit before an index the kind of its Enter, which a wrap may have changed. There is no
// mark among them, and no branch for the processor to guess. `nodes` has room for all kinds.
static void name_exits(Output *output, uint32_t end) {
    psn_CompactEvent *events = output->events.list.items + 1;
    uint32_t *kinds = output->nodes.items;
    size_t depth = 0;
    kinds[0] = 0;
    for (uint32_t i = output->ready; i < end; i++) {
        uint32_t kind = events[i].kind;
        uint32_t closes = (uint32_t)(events[i].tag == TAG_EXIT) & (depth > 0);
        events[i].kind = (uint16_t)(kind ^ ((kind ^ kinds[depth]) & -closes));
        kinds[depth + 1] = kind;
        depth = depth + (events[i].tag == TAG_ENTER) - closes;
    }
}
// @end

// @if left
static void take_back_left_rules(Output *output, const FastPath *fast) {
    // @if cuts
    if (fast->has_closed_marks) {
        output->tracked = output->ready;
        output->open_left_rules = output->wraps = 0;
        return;
    }
    // @end
    output->open_left_rules = (uint32_t)fast->place.open_left_rules;
    output->wraps = (uint32_t)fast->wraps;
    find_held_events(output);
    // @if named_left
    name_exits(output, output->open_left_rules > 0 ? output->held_from : output->tracked);
    // @end
}
// @end

static void take_back_buffers(Engine *engine, const FastPath *fast) {
    Events *events = &engine->machine.output.events;
    events->list.count = (uint32_t)(fast->place.out - fast->events);
    take_back_place(&engine->machine, fast);
    // @if left
    take_back_left_rules(&engine->machine.output, fast);
    // @end
    engine_end_fast_path(engine, widen_offset(events, LAST(events->list).end_));
}

// @if state_code
// Coded states do not check the stack. They get no more room for events than it has for moves.
static void run_states_in_room(FastPath *fast) {
    const Place *place = &fast->place;
    size_t move_room = (size_t)(fast->stack_limit - place->top) / MOST_FRAMES;
    // @if cuts
    size_t pops = (size_t)(place->top - fast->stack) + (size_t)(fast->modes_top - fast->modes);
    size_t changes =
        fast->change < fast->change_limit ? (size_t)(fast->change_limit - fast->change) : 0;
    changes -= least_of(changes, pops);
    move_room = least_of(move_room, changes / (MOST_FRAMES + MOST_MODE_PUSHES + 1));
    // @end
    fast->out_limit = place->out + least_of(move_room, (size_t)(fast->out_limit - place->out));
    run_coded_states(fast);
}

static void take_tokens(const Reader *reader, FastPath *fast) {
    Tail tail;
    while (fast->place.out < fast->out_limit) {
        run_states_in_room(fast);
        if (pad_tail(reader, &fast->window, cursor_of(fast), &tail)) {
            continue;
        }
        // @if scanners
        if (run_table_moves(fast, 1)) {
            continue;
        }
        // @end
        return;
    }
}
// @else
static void take_tokens(const Reader *reader, FastPath *fast) {
    (void)reader;
    do {
        run_scripts(fast);
    } while (!has_failed(fast) && run_table_moves(fast, 1));
}
// @end

// @if !cuts
static void run_fast_path(psn_Parser *parser) {
    Engine *engine = &parser->engine;
    Machine *machine = &engine->machine;
    const Reader *reader = READER_OF(machine);
    if (!may_run_fast_path(engine) || machine->output.end >= reader_readable_end(reader)) {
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
// @end

// @if scanners
// After an error the engine caches its matches, since it asks for them again and again.
static bool lex_quickly(Lookahead *lookahead) {
    const Reader *reader = &lookahead->lexer.scanner.reader;
    uint64_t start = lookahead->offset;
    if (lookahead->lexer.cache.count > 0 || start >= reader_readable_end(reader)) {
        return false;
    }
    psn_CompactEvent skips[MAX_SKIPS];
    Window window = window_at(reader, start);
    Scanned token = scan_lexeme(&window, window.first_byte, lookahead->mode, skips);
    if (is_unknown(token.kind)) {
        return false;
    }
    for (uint32_t i = 0; i < token.skip_count; i++) {
        uint64_t end = start + (uint32_t)(skips[i].end_ - (uint32_t)start);
        lookahead_add_trivia(lookahead, TAG_TOKEN, skips[i].kind, end);
    }
    lookahead_add_token(lookahead, token.kind, 0, start + (size_t)(token.end - window.first_byte));
    return true;
}
// @end

#endif
