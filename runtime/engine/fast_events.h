// Writes the events of the fast path's final moves. An operator of a `@left` rule wraps its operand
// in place, so that most events need no later pass.
#ifndef PSN_ENGINE_FAST_EVENTS_H_INCLUDED
#define PSN_ENGINE_FAST_EVENTS_H_INCLUDED

#include "fast_tokens.h"
#include "output.h"
// @if left
#include "wraps.h"

enum {
    // In events. After a longer operand an operator leaves its mark, which keeps a chain linear.
    MAX_WRAPPED = 400,
};

// Adds a wrap or an Exit as the engine does, for the output to track.
static void output_add_tracked(Output *output, uint32_t step, uint64_t offset) {
    output->tracked = events_count(&output->events);
    output->end = offset;
    output_add_marks(output, step, step + 1);
    output_track_left_rules(output);
}

static void output_wrap(Output *output, uint32_t step, uint64_t offset) {
    const Tables *tables = output->tables;
    uint32_t count = events_count(&output->events);
    if (count > LAST(output->nodes) + MAX_WRAPPED) {
        output_add_tracked(output, step, offset);
        return;
    }
    uint32_t enter = LAST(output->nodes);
    uint32_t rule = events_rule(&output->events, enter);
    events_extend(&output->events, 1);
    events_shift(&output->events, enter, count, 1);
    events_copy_as(&output->events, enter, enter + 1, TAG_ENTER, tables->step_label[step]);
    // @if named_left
    events_set_rule(&output->events, enter, tables->step_rule[step]);
    // @end
    events_add(&output->events, TAG_EXIT, rule, 0, offset, offset);
}
// @end

// Whether the rule that a jump enters at a step is still open at the token. The jump is at a
// position of the moves.
static bool stays_open(const Tables *tables, const Numbers *moves, uint32_t first_position,
                       uint32_t first_step) {
    uint32_t position = first_position;
    uint32_t step = first_step + 1;
    uint32_t open_rules = 1;
    while (open_rules > 0) {
        if (step == tables->move_steps[moves->items[position] + 1]) {
            position++;
            step = tables->move_steps[moves->items[position]];
            continue;
        }
        if (tables->step_tag[step] == STEP_TOKEN) {
            return true;
        }
        uint32_t tag = tag_of_step(tables->step_tag[step]);
        if (tag == TAG_ENTER) {
            open_rules++;
        } else if (tag == TAG_EXIT) {
            open_rules--;
        }
        step++;
    }
    return false;
}

// Writes the moves for the tokens before an index, and returns the state after them. The loop is in
// one piece because not every target would inline its parts.
static uint32_t output_write_run(Output *output, const FastTokens *tokens, const Numbers *moves,
                                 uint32_t end_index) {
    const Tables *tables = output->tables;
    uint64_t offset = tokens->origin;
    uint32_t position = 0;
    uint32_t index = 1;
    uint32_t skip = 0;
    // @if left
    uint32_t first_event = events_count(&output->events);
    // @end
    while (index < end_index) {
        uint32_t move = moves->items[position];
        uint32_t skips_step = tables->move_skips[move];
        uint32_t steps_end = tables->move_steps[move + 1];
        for (uint32_t step = tables->move_steps[move]; step < steps_end; step++) {
            if (step == skips_step && skip < tokens->skip_counts.items[index] &&
                (tables->move_type[move] == MOVE_TAKE ||
                 tables->move_type[moves->items[position + 1]] == MOVE_TAKE ||
                 stays_open(tables, moves, position, step))) {
                while (skip < tokens->skip_counts.items[index]) {
                    uint64_t end = tokens->origin + tokens->skips.items[skip + 1];
                    events_add(&output->events, TAG_TOKEN, tokens->skips.items[skip], 0, offset,
                               end);
                    offset = end;
                    skip += 2;
                }
            }
            uint32_t tag = tables->step_tag[step];
            if (tag == STEP_TOKEN) {
                uint32_t kind = tokens->kinds.items[index];
                // @if soft
                if (tables->step_kind[step] != 0) {
                    kind = tables->step_kind[step];
                }
                // @end
                uint64_t end = tokens->origin + tokens->ends.items[index];
                events_add(&output->events, TAG_TOKEN, kind, tables->step_label[step], offset, end);
                offset = end;
                index++;
                // @if left
            } else if (tag == STEP_ENTER_LEFT) {
                PUSH(output->nodes, events_count(&output->events));
                events_add(&output->events, TAG_ENTER, tables->step_rule[step],
                           tables->step_label[step], offset, offset);
            } else if (tag == STEP_WRAP) {
                output_wrap(output, step, offset);
            } else if (tag == STEP_EXIT_LEFT && output->wraps > 0 && output->nodes.count == 1) {
                output_add_tracked(output, step, offset);
            } else if (tag == STEP_EXIT_LEFT) {
                uint32_t rule = events_rule(&output->events, LAST(output->nodes));
                events_add(&output->events, TAG_EXIT, rule, 0, offset, offset);
                DROP_LAST(output->nodes);
                // @end
            } else {
                events_add(&output->events, tag, tables->step_rule[step], tables->step_label[step],
                           offset, offset);
            }
        }
        position++;
    }
    // @if left
    output->tracked = events_count(&output->events);
    if (output->nodes.count > 0 && output->nodes.items[0] >= first_event) {
        output->held_start = events_start(&output->events, output->nodes.items[0]);
    }
    // @end
    return tables->move_next[moves->items[position - 1]];
}

#endif
