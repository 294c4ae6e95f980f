// The details of an event in a batch, worked out on request.
#ifndef PSN_API_COMPACT_H_INCLUDED
#define PSN_API_COMPACT_H_INCLUDED

#include "../host/state.h"

// Returns NULL for the Error of a stop, and for any other event.
static const Fault *find_fault(const psn_Parser *parser, const psn_CompactEvent *event) {
    const Events *events = EVENTS_OF(parser);
    size_t index = (size_t)(event - events->list.items);
    size_t low = 0;
    size_t high = event->tag == PSN_EV_ERROR ? parser->batch.faults : 0;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (events->faults.items[middle].event == index) {
            return &events->faults.items[middle];
        }
        if (events->faults.items[middle].event < index) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NULL;
}

uint64_t psn_compact_start(const psn_Parser *parser, const psn_CompactEvent *event) {
    const Events *events = EVENTS_OF(parser);
    if (events->starts.count > 0) {
        return widen_offset(events, events->starts.items[event - events->list.items]);
    }
    return widen_offset(events, event[-1].end_);
}

uint64_t psn_compact_end(const psn_Parser *parser, const psn_CompactEvent *event) {
    const Fault *fault = find_fault(parser, event);
    return fault ? fault->end : widen_offset(EVENTS_OF(parser), event->end_);
}

const char *psn_compact_text(const psn_Parser *parser, const psn_CompactEvent *event,
                             size_t *length) {
    uint64_t start = psn_compact_start(parser, event);
    *length = (uint32_t)(event->end_ - (uint32_t)start);
    return input_at(INPUT_OF(parser), start);
}

const char *psn_compact_message(const psn_Parser *parser, const psn_CompactEvent *event) {
    if (event->tag != PSN_EV_ERROR) {
        return NULL;
    }
    const Events *events = EVENTS_OF(parser);
    const Fault *fault = find_fault(parser, event);
    return fault ? events->messages.items + fault->message : events->stop_message;
}

psn_Span psn_compact_span(psn_Parser *parser, const psn_CompactEvent *event) {
    const Input *input = INPUT_OF(parser);
    psn_Pos *known = &parser->stream.pos;
    psn_Pos *located = &parser->batch.located;
    uint64_t start = psn_compact_start(parser, event);
    count_up_to(input, known, EVENTS_OF(parser)->start);
    if (located->offset <= known->offset || located->offset > start) {
        *located = *known;
    }
    count_up_to(input, located, start);
    psn_Span span = {*located, *located};
    count_up_to(input, &span.end, psn_compact_end(parser, event));
    return span;
}

#endif
