// The events of `@left` rules. An operator wraps what came before it in a new node, whose Enter
// belongs far back. So the operator leaves a mark, and when the outermost such rule has ended, one
// pass from the back turns each mark into an Exit and an Enter.
#ifndef PSN_ENGINE_WRAPS_H_INCLUDED
#define PSN_ENGINE_WRAPS_H_INCLUDED

#include "output.h"

// Writes an Enter for each wrap of a node, innermost first, ending before the index `first_full`.
// Returns the index of the last that it wrote.
static uint32_t output_write_wrapped_enters(Output *output, uint32_t enter, uint32_t first_full,
                                            uint32_t rules_ahead) {
    uint32_t target = first_full;
    while (output->labels.count > rules_ahead) {
        uint32_t entry = LAST(output->labels);
        DROP_LAST(output->labels);
        if (entry == 0) {
            break;
        }
        target--;
        events_copy_as(&output->events, enter, target, TAG_ENTER, entry - 1);
        // @if named_left
        // Without memory the list falls short, and the parser stops.
        if (output->labels.count > rules_ahead) {
            events_set_rule(&output->events, target, LAST(output->labels));
            DROP_LAST(output->labels);
        }
        // @end
    }
    return target;
}

// Unfolds so many wraps, in the outermost rules whose ends are listed.
static void output_unfold(Output *output, uint32_t wraps) {
    uint32_t rules_ahead = output->labels.count;
    uint32_t origin = events_count(&output->events);
    uint32_t target = origin + wraps;
    events_extend(&output->events, wraps);
    if (events_count(&output->events) < target) {
        return;
    }
    while (origin > output->ready && origin < target) {
        if (output->labels.count == rules_ahead && rules_ahead > 0) {
            // What lies after the next such rule only has to move.
            uint32_t end = LEAST(LAST(output->labels), origin);
            DROP_LAST(output->labels);
            events_shift(&output->events, end, origin, target - origin);
            target -= origin - end;
            origin = end;
            rules_ahead--;
        }
        origin--;
        uint32_t tag = events_tag(&output->events, origin);
        if (tag == TAG_WRAP) {
            // @if named_left
            PUSH(output->labels, events_rule(&output->events, origin));
            // @end
            PUSH(output->labels, events_label(&output->events, origin) + 1);
            target--;
            events_copy_as(&output->events, origin, target, TAG_EXIT, 0);
            continue;
        }
        if (tag == TAG_EXIT) {
            PUSH(output->labels, 0);
        } else if (tag == TAG_ENTER) {
            target = output_write_wrapped_enters(output, origin, target, rules_ahead);
        }
        target--;
        events_move(&output->events, origin, target);
    }
}

static bool output_is_left_rule_at(const Output *output, uint32_t index) {
    return output->tables->rule_is_left[events_rule(&output->events, index)] != 0;
}

// Unfolds the wraps of the outermost rules that have ended. The one that is open moves along.
static void output_unfold_ended(Output *output, uint32_t wraps) {
    output_unfold(output, wraps);
    for (uint32_t i = 0; i < output->nodes.count; i++) {
        output->nodes.items[i] = output->nodes.items[i] + wraps;
    }
}

// @if named_left
// A node has the kind of its latest operator. The mark gets the kind of the node that it closes.
static void output_name_wrap(Output *output, uint32_t wrap) {
    uint32_t enter = LAST(output->nodes);
    uint32_t closed = events_rule(&output->events, enter);
    uint32_t opened = events_rule(&output->events, wrap);
    events_set_rule(&output->events, enter, opened);
    events_set_rule(&output->events, wrap, closed);
}
// @end

// Returns the count of wraps that can now be unfolded.
static uint32_t output_close_node(Output *output, uint32_t index) {
    // @if named_left
    uint32_t kind = events_rule(&output->events, LAST(output->nodes));
    events_set_rule(&output->events, index, kind);
    // @end
    DROP_LAST(output->nodes);
    uint32_t wraps = output->wraps;
    if (output->nodes.count > 0 || wraps == 0) {
        return 0;
    }
    PUSH(output->labels, index + 1);
    output->wraps = 0;
    return wraps;
}

// Follows the new events, and unfolds the wraps of the outermost rules that they end. Without
// memory, there may be no node for a mark or an Exit; the parser then stops.
static void output_track_left_rules(Output *output) {
    uint32_t closed_wraps = 0;
    CLEAR(output->labels);
    for (uint32_t i = output->tracked; i < events_count(&output->events); i++) {
        uint32_t tag = events_tag(&output->events, i);
        if (tag == TAG_WRAP && output->nodes.count > 0) {
            output->wraps++;
            // @if named_left
            output_name_wrap(output, i);
            // @end
        } else if (tag == TAG_ENTER && output_is_left_rule_at(output, i)) {
            PUSH(output->nodes, i);
        } else if (tag == TAG_EXIT && output->nodes.count > 0 &&
                   output_is_left_rule_at(output, i)) {
            closed_wraps += output_close_node(output, i);
        }
    }
    if (output->nodes.count > 0 && output->nodes.items[0] >= output->tracked) {
        output->held_start = events_start(&output->events, output->nodes.items[0]);
    }
    if (closed_wraps > 0) {
        output_unfold_ended(output, closed_wraps);
    }
    output->tracked = events_count(&output->events);
}

#endif
