// The details of an event in a batch, worked out on request.
#ifndef PSN_COMPACT_H_INCLUDED
#define PSN_COMPACT_H_INCLUDED

#include "commit.h"
#include "messages.h"

// Returns NULL for the Error of a stop, and for any other event.
static const Fault *find_fault(const Output *output, const psn_CompactEvent *event) {
    size_t index = (size_t)(event - output->events.items);
    size_t low = 0;
    size_t high = event->tag == PSN_EV_ERROR ? output->delivered_faults : 0;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (output->faults.items[middle].event == index) {
            return &output->faults.items[middle];
        }
        if (output->faults.items[middle].event < index) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NULL;
}

uint64_t psn_compact_start(const psn_Parser *parser, const psn_CompactEvent *event) {
    const Output *output = &parser->output;
    if (output->starts.count > 0) {
        return widen_offset(output, output->starts.items[event - output->events.items]);
    }
    return widen_offset(output, event[-1].end_);
}

uint64_t psn_compact_end(const psn_Parser *parser, const psn_CompactEvent *event) {
    const Fault *fault = find_fault(&parser->output, event);
    return fault ? fault->end : widen_offset(&parser->output, event->end_);
}

const char *psn_compact_text(const psn_Parser *parser, const psn_CompactEvent *event,
                             size_t *length) {
    uint64_t start = psn_compact_start(parser, event);
    *length = (uint32_t)(event->end_ - (uint32_t)start);
    return input_at(parser, start);
}

const char *psn_compact_message(const psn_Parser *parser, const psn_CompactEvent *event) {
    if (event->tag != PSN_EV_ERROR) {
        return NULL;
    }
    const Fault *fault = find_fault(&parser->output, event);
    return fault ? fault->message.items : stop_message(parser->status);
}

psn_Span psn_compact_span(psn_Parser *parser, const psn_CompactEvent *event) {
    psn_Pos *known = &parser->stream.pos;
    psn_Pos *located = &parser->output.located;
    uint64_t start = psn_compact_start(parser, event);
    count_up_to(parser, known, parser->output.start);
    if (located->offset <= known->offset || located->offset > start) {
        *located = *known;
    }
    count_up_to(parser, located, start);
    psn_Span span = {*located, *located};
    count_up_to(parser, &span.end, psn_compact_end(parser, event));
    return span;
}

#endif
