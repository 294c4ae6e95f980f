// Lends the parser's buffers to the fast path, and makes what it did there the parser's own.
#ifndef PSN_FAST_HANDOVER_H_INCLUDED
#define PSN_FAST_HANDOVER_H_INCLUDED

#include "table_moves.h"
#include "window.h"

enum {
    MOST_SPARE_FRAMES = 8192
};

static bool may_run_fast(const psn_Parser *parser) {
    return parser->lookahead.tokens.count == 0 && parser->lookahead.trivia.count == 0 &&
           !parser->recovery.is_dropping && may_scan_fast(parser, parser->offset);
}

// How many events to aim for. Each token has one, so the count also bounds the pushes.
static size_t events_wanted(const psn_Parser *parser) {
    size_t count = parser->output.events.count;
    size_t wanted = count < BATCH_SIZE ? BATCH_SIZE - count : (size_t)BATCH_SIZE;
    size_t mode_room = parser->options.max_depth - parser->modes.count;
    size_t most_pushes = MOST_MODE_PUSHES;
    return most_pushes > 0 ? least_of(wanted, mode_room / most_pushes) : wanted;
}

// All memory is taken beforehand, since the fast path overwrites frames that a stop would need.
static bool reserve_lane(psn_Parser *parser, size_t wanted) {
    return RESERVE(parser, parser->output.events, wanted + MAX_SKIPS + 2 * (size_t)MOST_STEPS) &&
           RESERVE(parser, parser->stack,
                   least_of(wanted * MOST_FRAMES, MOST_SPARE_FRAMES) + MOST_FRAMES) &&
           RESERVE(parser, parser->modes, wanted * MOST_MODE_PUSHES + 1) && reserve_starts(parser);
}

static void lend_buffers(const psn_Parser *parser, Lane *lane, size_t wanted) {
    lane->events = parser->output.events.items;
    lane->place.out = lane->events + parser->output.events.count;
    lane->out_limit = lane->place.out + wanted;
    lane->place.state = parser->state;
    lane->stack = parser->stack.items;
    lane->place.top = lane->stack + parser->stack.count;
    lane->stack_limit = lane->stack + least_of(parser->stack.capacity, parser->options.max_depth);
    lane->modes = parser->modes.items;
    lane->modes_top = lane->modes + parser->modes.count;
    lane->place.open_left_rules = 0;
    lane->wraps = 0;
    // @if left
    lane->place.open_left_rules = parser->output.open_left_rules;
    lane->wraps = parser->output.wraps;
    // @end
    put_event(lane->skips[0], PSN_EV_TOKEN, 0, 0, 0);
}

// @if left
// Walks back over the new events, to the Enter of the outermost `@left` rule that is open. Wraps
// may have moved old events among them, but never such an Enter.
static void find_held_events(Output *output, size_t first_new) {
    size_t unseen = output->open_left_rules;
    size_t closed = 0;
    for (size_t i = output->events.count; unseen > 0 && i-- > first_new;) {
        psn_CompactEvent event = output->events.items[i];
        if (event.tag == PSN_EV_ENTER && closed == 0) {
            unseen -= grammar_tables.rule_is_left[event.kind];
            output->held_from = unseen == 0 ? i : output->held_from;
        } else {
            closed += (size_t)(event.tag == PSN_EV_EXIT) - (event.tag == PSN_EV_ENTER);
        }
    }
}
// @end

static void take_back_buffers(psn_Parser *parser, const Lane *lane) {
    Output *output = &parser->output;
    // @if left
    size_t first_new = output->events.count;
    // @end
    output->events.count = (size_t)(lane->place.out - lane->events);
    parser->state = lane->place.state;
    parser->stack.count = (size_t)(lane->place.top - lane->stack);
    parser->modes.count = (size_t)(lane->modes_top - lane->modes);
    // @if left
    output->open_left_rules = lane->place.open_left_rules;
    output->wraps = lane->wraps;
    find_held_events(output, first_new);
    // @end
    publish_events(parser);
    clear_lookahead(parser);
}

// @if state_code
// Coded states do not check the stack. They get no more room for events than it has for moves.
static void run_states_in_room(Lane *lane) {
    const Place *place = &lane->place;
    size_t move_room = (size_t)(lane->stack_limit - place->top) / MOST_FRAMES;
    lane->out_limit = place->out + least_of(move_room, (size_t)(lane->out_limit - place->out));
    run_coded_states(lane);
}

static void run_lane(const psn_Parser *parser, Lane *lane) {
    Tail tail;
    while (lane->place.out < lane->out_limit) {
        run_states_in_room(lane);
        if (!pad_tail(parser, &lane->window, cursor_of(lane), &tail) && !run_table_moves(lane, 1)) {
            return;
        }
    }
}
// @else
static void run_lane(const psn_Parser *parser, Lane *lane) {
    (void)parser;
    run_table_moves(lane, SIZE_MAX);
}
// @end

static void run_fast_path(psn_Parser *parser) {
    if (!may_run_fast(parser)) {
        return;
    }
    size_t wanted = events_wanted(parser);
    if (reserve_lane(parser, wanted)) {
        Lane lane;
        lane.window = window_at(parser, parser->offset);
        lend_buffers(parser, &lane, wanted);
        run_lane(parser, &lane);
        take_back_buffers(parser, &lane);
    }
}

// After an error the engine keeps its matches, since it asks for them again and again.
static bool lex_fast(psn_Parser *parser, uint32_t mode, Match *match) {
    Lookahead *lookahead = &parser->lookahead;
    Events *trivia = &lookahead->trivia;
    if (lookahead->kept.count > 0 || !may_scan_fast(parser, lookahead->offset) ||
        !RESERVE(parser, *trivia, MAX_SKIPS)) {
        return false;
    }
    Window window = window_at(parser, lookahead->offset);
    Lexeme token = scan_lexeme(&window, window.first_byte, mode, trivia->items + trivia->count);
    if (is_unknown(token.kind)) {
        return false;
    }
    match->kind = token.kind;
    match->end = lookahead->offset + (size_t)(token.end - window.first_byte);
    trivia->count += token.skip_count;
    if (token.skip_count > 0) {
        lookahead->offset +=
            (uint32_t)(trivia->items[trivia->count - 1].end_ - (uint32_t)lookahead->offset);
    }
    return true;
}

#endif
