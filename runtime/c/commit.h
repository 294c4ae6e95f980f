// Carries out a plan: writes its events, and moves the parser on. Either all of that happens, or
// the parser stops and none of it is seen.
#ifndef PSN_COMMIT_H_INCLUDED
#define PSN_COMMIT_H_INCLUDED

#include "predict.h"
// @if left
#include "wraps.h"
// @end

typedef enum {
    SHOW_TOKEN,
    SHOW_ERROR,
    SHOW_NOTHING
} Showing;

// What a plan takes: a token of the input, an inserted one, or the end of input.
typedef struct {
    Showing showing;
    uint32_t kind;
    uint64_t end;
    size_t trivia_end;
} Taken;

// The whole offset of an event, from its low bits. Buffered events span less than 4 GiB.
static uint64_t widen_offset(const Output *output, uint32_t low_bits) {
    return output->start + (uint32_t)(low_bits - (uint32_t)output->start);
}

// The event has no width, and there is room for it.
static void write_mark(Output *output, int tag, uint32_t kind, uint32_t label) {
    psn_CompactEvent *out = &output->events.items[output->events.count++];
    *out = make_event(tag, kind, label, out[-1].end_);
}

// There is room for the trivia.
static void write_trivia(psn_Parser *parser, size_t trivia_end) {
    Events *events = &parser->output.events;
    Lookahead *lookahead = &parser->lookahead;
    while (lookahead->first_trivia < trivia_end) {
        events->items[events->count++] = lookahead->trivia.items[lookahead->first_trivia++];
    }
}

static void write_step(psn_Parser *parser, uint32_t step, const Taken *taken) {
    const psn_Tables *tables = parser->tables;
    Output *output = &parser->output;
    uint32_t tag = tables->step_tag[step];
    uint32_t label = tables->step_label[step];
    if (tag == STEP_ENTER || tag == STEP_EXIT) {
        write_mark(output, (int)tag, tables->step_rule[step], label);
    } else if (tag == STEP_TOKEN && taken->showing == SHOW_TOKEN) {
        output->events.items[output->events.count++] =
            make_event(PSN_EV_TOKEN, taken->kind, label, taken->end);
    } else if (tag == STEP_TOKEN && taken->showing == SHOW_ERROR) {
        write_mark(output, PSN_EV_ERROR, 0, 0);
        // @if interpreter
        if (parser->watch_insertion) {
            parser->watch_insertion(parser->insertion_context, taken->kind);
        }
        // @end
    }
    // @if left
    if (tag >= STEP_WRAP) {
        write_mark(output, left_event_tag(tag), tables->step_rule[step], label);
        track_left_step(parser, tag);
    }
    // @end
}

// Trivia go before the first Enter that is still open at the token, or else before the token.
// Returns how many of the plan's steps come first.
static size_t place_trivia(const psn_Parser *parser) {
    const psn_Tables *tables = parser->tables;
    size_t place = 0;
    size_t steps = 0;
    size_t open_rules = 0;
    for (size_t i = 0; i < parser->plan.count; i++) {
        uint32_t move = parser->plan.items[i];
        for (uint32_t step = tables->move_steps[move]; step < tables->move_steps[move + 1];
             step++) {
            uint32_t tag = tables->step_tag[step];
            place = open_rules == 0 ? steps : place;
            if (tag == STEP_TOKEN) {
                return place;
            }
            open_rules += tag == STEP_ENTER || tag == STEP_ENTER_LEFT;
            open_rules -= open_rules > 0 && (tag == STEP_EXIT || tag == STEP_EXIT_LEFT);
            steps++;
        }
    }
    return steps;
}

static void write_plan(psn_Parser *parser, const Taken *taken) {
    const psn_Tables *tables = parser->tables;
    size_t trivia = taken->trivia_end - parser->lookahead.first_trivia;
    size_t place = trivia > 0 ? place_trivia(parser) : 0;
    size_t steps = 0;
    for (size_t i = 0; i < parser->plan.count; i++) {
        uint32_t move = parser->plan.items[i];
        for (uint32_t step = tables->move_steps[move]; step < tables->move_steps[move + 1];
             step++) {
            if (!RESERVE(parser, parser->output.events, trivia + 1)) {
                return;
            }
            if (steps++ == place) {
                write_trivia(parser, taken->trivia_end);
            }
            write_step(parser, step, taken);
        }
    }
}

// Makes the events final, but for those of an open `@left` rule.
static void publish_events(psn_Parser *parser) {
    Output *output = &parser->output;
    output->ready = output->events.count;
    parser->offset = widen_offset(output, output->events.items[output->ready - 1].end_);
    // @if left
    if (output->open_left_rules > 0) {
        output->ready = output->held_from;
    }
    // @end
    parser->hold = widen_offset(output, output->events.items[output->ready - 1].end_);
}

// Leaving tokens out of a batch needs a start for each event. That room is taken before the events
// are final, since nothing may fail afterwards.
static bool reserve_starts(psn_Parser *parser) {
    Output *output = &parser->output;
    return !parser->stream.dropped_flags ||
           RESERVE(parser, output->starts, output->events.capacity);
}

static void commit_modes(psn_Parser *parser, uint32_t kind) {
    const psn_Tables *tables = parser->tables;
    Numbers *modes = &parser->modes;
    if (tables->token_flags[kind] & FLAG_MODAL) {
        size_t pops = tables->token_pops[kind];
        modes->count -= pops < modes->count ? pops : modes->count;
        append_numbers(parser, modes, tables->pushed_modes, tables->token_pushes[kind],
                       tables->token_pushes[kind + 1]);
    }
}

static void commit_plan(psn_Parser *parser, const Taken *taken) {
    const Overlay *stack = &parser->cursor.stack;
    commit_modes(parser, taken->kind);
    if (overlay_depth(stack) > parser->options.max_depth ||
        parser->modes.count > parser->options.max_depth) {
        stop(parser, PSN_STATUS_DEPTH_LIMIT);
    }
    if (!is_stopped(parser) && RESERVE(parser, parser->stack, stack->own.count)) {
        write_plan(parser, taken);
    }
    if (!is_stopped(parser) && reserve_starts(parser)) {
        parser->state = parser->cursor.state;
        parser->stack.count = stack->base;
        append_numbers(parser, &parser->stack, stack->own.items, 0, stack->own.count);
        publish_events(parser);
    }
}

// Carries out a plan that takes no token.
static void commit_returns(psn_Parser *parser) {
    Taken nothing = {SHOW_NOTHING, KIND_EOF, 0, parser->lookahead.first_trivia};
    commit_plan(parser, &nothing);
}

// Carries out a plan that takes the first token of the lookahead.
static void commit_token(psn_Parser *parser) {
    const Token *token = token_at(parser, 0);
    Taken taken = {token->kind == KIND_EOF ? SHOW_NOTHING : SHOW_TOKEN, token->kind, token->end,
                   token->trivia_end};
    commit_plan(parser, &taken);
    shift_lookahead(parser);
    if (taken.kind == KIND_EOF && !is_stopped(parser)) {
        parser->phase = PHASE_DONE;
    }
}

#endif
