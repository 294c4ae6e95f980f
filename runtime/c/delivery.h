// Hands the final events to the caller, a batch at a time.
#ifndef PSN_DELIVERY_H_INCLUDED
#define PSN_DELIVERY_H_INCLUDED

#include "steps.h"

static void release_faults(psn_Parser *parser, size_t count) {
    for (size_t i = 0; i < count; i++) {
        RELEASE(parser, parser->output.faults.items[i].message);
    }
    if (count > 0) {
        REMOVE_FIRST(parser->output.faults, count);
    }
}

// Moves the events that are still held back to the front.
static void retire_batch(psn_Parser *parser) {
    Output *output = &parser->output;
    size_t retired = output->delivered - 1;
    release_faults(parser, output->delivered_faults);
    output->delivered_faults = 0;
    if (retired > 0) {
        REMOVE_FIRST(output->events, retired);
    }
    output->events.items[0].end_ = (uint32_t)parser->hold;
    output->start = parser->hold;
    output->starts.count = 0;
    output->ready = 1;
    output->delivered = 1;
    // @if left
    output->held_from -= output->open_left_rules > 0 ? retired : 0;
    // @end
}

// Pairs the Errors among the events before an index with their faults.
static void index_faults(psn_Parser *parser, size_t end) {
    Output *output = &parser->output;
    size_t count = 0;
    for (size_t i = 1; count < output->faults.count && i < end; i++) {
        if (output->events.items[i].tag == PSN_EV_ERROR) {
            output->faults.items[count++].event = i;
        }
    }
    output->delivered_faults = count;
}

static bool fill_batch(psn_Parser *parser) {
    Output *output = &parser->output;
    parser->stream.pos = psn_pos_at_(&parser->stream, parser->stream.plain_length);
    parser->stream.plain_length = 0;
    retire_batch(parser);
    run_steps(parser);
    if (output->ready == 1 && is_stopped(parser)) {
        release_faults(parser, output->faults.count);
        write_stop(parser);
    }
    output->delivered = output->ready;
    index_faults(parser, output->delivered);
    parser->stream.next = output->events.items + 1;
    parser->stream.end = output->events.items + output->delivered;
    return output->delivered > 1;
}

int psn_refill_(psn_Parser *parser) {
    psn_Stream_ *stream = &parser->stream;
    if (!fill_batch(parser)) {
        return 0;
    }
    count_up_to(parser, &stream->pos, parser->output.start);
    stream->text = input_at(parser, stream->pos.offset);
    stream->text_end = stream->text + psn_distance_(stream, stream->end - 1);
    stream->plain_length =
        (uint32_t)(end_of_plain_text(stream->text, stream->text_end) - stream->text);
    return 1;
}

// An event starts where the one before it ends. Once tokens are left out, `starts` must tell.
// Returns the index after the last event that is kept.
static size_t drop_tokens_from_batch(psn_Parser *parser, size_t first) {
    Output *output = &parser->output;
    const psn_Stream_ stream = parser->stream;
    psn_CompactEvent *events = output->events.items;
    uint32_t *starts = output->starts.items;
    uint32_t start = events[first - 1].end_;
    size_t kept = first;
    for (size_t i = first, end = output->delivered; i < end; i++) {
        psn_CompactEvent event;
        memcpy(&event, &events[i], sizeof event);
        memcpy(&events[kept], &event, sizeof event);
        starts[kept] = start;
        start = event.end_;
        kept += !psn_is_dropped_(&stream, &event);
    }
    output->starts.count = kept;
    index_faults(parser, kept);
    return kept;
}

size_t psn_next_batch(psn_Parser *parser, const psn_CompactEvent **events) {
    psn_Stream_ *stream = &parser->stream;
    size_t count = 0;
    while (count == 0 && (stream->next != stream->end || fill_batch(parser))) {
        size_t first = (size_t)(stream->next - parser->output.events.items);
        size_t end = parser->output.delivered;
        if (stream->dropped_flags && parser->phase != PHASE_STOPPING) {
            end = drop_tokens_from_batch(parser, first);
        }
        count = end - first;
        *events = stream->next;
        stream->next = stream->end;
    }
    return count;
}

#endif
