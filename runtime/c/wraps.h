// The events of `@left` rules. An operator wraps what came before it in a new node, whose Enter
// belongs far back. So the operator leaves a mark, and when the outermost such rule ends, one
// pass from the back turns each mark into an Exit and an Enter.
#ifndef PSN_WRAPS_H_INCLUDED
#define PSN_WRAPS_H_INCLUDED

#include "memory.h"

enum {
    TAG_WRAP = PSN_EV_ERROR + 1
};

// On the stack of labels: the node whose marks lie above this entry.
#define NODE_MARK UINT32_MAX

static int left_event_tag(uint32_t step_tag) {
    if (step_tag == STEP_WRAP) {
        return TAG_WRAP;
    }
    return step_tag == STEP_ENTER_LEFT ? PSN_EV_ENTER : PSN_EV_EXIT;
}

// Writes the Enters of the nodes that were wrapped, innermost first, ending just before `out`.
static psn_CompactEvent *write_wrapped_enters(Numbers *labels, psn_CompactEvent enter,
                                              psn_CompactEvent *out) {
    while (labels->items[--labels->count] != NODE_MARK) {
        enter.label = (PSN_LABEL_TYPE_)labels->items[labels->count];
        *--out = enter;
    }
    return out;
}

static void unfold_wraps(psn_Parser *parser) {
    Output *output = &parser->output;
    if (output->wraps == 0 || is_stopped(parser) ||
        !RESERVE(parser, output->events, output->wraps)) {
        return;
    }
    psn_CompactEvent *in = output->events.items + output->events.count;
    psn_CompactEvent *out = in + output->wraps;
    output->events.count += output->wraps;
    output->wraps = 0;
    output->labels.count = 0;
    while (in != out && !is_stopped(parser)) {
        psn_CompactEvent event = *--in;
        if (event.tag == PSN_EV_ENTER) {
            out = write_wrapped_enters(&output->labels, event, out);
        } else if (event.tag == PSN_EV_EXIT) {
            PUSH(parser, output->labels, NODE_MARK);
        } else if (event.tag == TAG_WRAP) {
            PUSH(parser, output->labels, event.label);
            event.tag = PSN_EV_EXIT;
            event.label = 0;
        }
        *--out = event;
    }
}

// The step's event has just been written.
static void track_left_step(psn_Parser *parser, uint32_t step_tag) {
    Output *output = &parser->output;
    if (step_tag == STEP_WRAP) {
        output->wraps++;
    } else if (step_tag == STEP_ENTER_LEFT && output->open_left_rules++ == 0) {
        output->held_from = output->events.count - 1;
    } else if (step_tag == STEP_EXIT_LEFT && --output->open_left_rules == 0) {
        unfold_wraps(parser);
    }
}

#endif
