// The engine's main loop: steps that fill the buffer of events.
#ifndef PSN_STEPS_H_INCLUDED
#define PSN_STEPS_H_INCLUDED

#include "recovery.h"

enum {
    BATCH_SIZE = 2048,        // Events. One step may write more.
    MAX_BATCH_SPAN = 1 << 30, // Bytes, before the batch's last step.
};

static void skip_byte_order_mark(psn_Parser *parser) {
    uint32_t size = read_byte_order_mark(parser);
    parser->output.events.items[0].end_ = size;
    parser->stream.pos.offset = size;
    publish_events(parser);
    clear_lookahead(parser);
    parser->phase = PHASE_RUNNING;
}

// One step takes a token, leaves a rule that has nothing more to take, or repairs an error.
static void take_step(psn_Parser *parser) {
    uint32_t move = forced_return(parser->tables, parser->state);
    if (parser->recovery.is_dropping) {
        continue_deletion(parser);
    } else if (move != 0) {
        start_plan(parser);
        plan_move(parser, move);
        commit_returns(parser);
    } else if (plan_token(parser)) {
        commit_token(parser);
    } else if (!is_stopped(parser)) {
        recover(parser);
    }
}

// The reader is never called while an event is ready.
static bool is_batch_complete(const psn_Parser *parser) {
    const Output *output = &parser->output;
    if (output->ready == 1) {
        return false;
    }
    bool may_read = !parser->input.is_whole && !forced_return(parser->tables, parser->state);
    return may_read || output->events.count >= BATCH_SIZE ||
           parser->offset - output->start > MAX_BATCH_SPAN;
}

#ifdef HAS_FAST_PATH
// Takes as many tokens as it can, which may be none. It never reads.
static void run_fast_path(psn_Parser *parser);
#else
#define run_fast_path(parser) ((void)0)
#endif

static bool wants_step(const psn_Parser *parser) {
    return parser->phase == PHASE_RUNNING && !is_stopped(parser) && !is_batch_complete(parser);
}

static void run_steps(psn_Parser *parser) {
    if (parser->phase == PHASE_START && !is_stopped(parser)) {
        skip_byte_order_mark(parser);
    }
    while (wants_step(parser)) {
        run_fast_path(parser);
        if (wants_step(parser)) {
            take_step(parser);
        }
    }
}

// The rule that a frame belongs to, plus 1, or 0 for none. The state lies on top of the frames.
static uint32_t rule_of_frame(const psn_Parser *parser, size_t frame) {
    uint32_t state = frame < parser->stack.count ? parser->stack.items[frame] : parser->state;
    return parser->tables->state_rule[state];
}

// The events of an open `@left` rule were never final, so no Exit is owed from there on.
static size_t count_visible_frames(const psn_Parser *parser) {
    size_t frame = 0;
    for (; frame <= parser->stack.count; frame++) {
        uint32_t rule = rule_of_frame(parser, frame);
        if (rule != 0 && parser->tables->rule_is_left[rule - 1]) {
            break;
        }
    }
    return frame;
}

// Writes the Error of a stop, then the Exits that are owed, in room that is already there.
static void write_stop(psn_Parser *parser) {
    Output *output = &parser->output;
    output->events.count = 1;
    if (parser->phase != PHASE_STOPPING) {
        parser->phase = PHASE_STOPPING;
        parser->owed = count_visible_frames(parser);
        write_mark(output, PSN_EV_ERROR, 0, 0);
    }
    while (parser->owed > 0 && output->events.count < BATCH_SIZE) {
        uint32_t rule = rule_of_frame(parser, --parser->owed);
        if (rule != 0) {
            write_mark(output, PSN_EV_EXIT, rule - 1, 0);
        }
    }
    output->ready = output->events.count;
}

#endif
