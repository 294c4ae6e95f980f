// Drives the engine, and hands the final events to the caller, a batch at a time.
#ifndef PSN_HOST_DRIVER_H_INCLUDED
#define PSN_HOST_DRIVER_H_INCLUDED

#include "positions.h"
#include "state.h"

static void retire_faults(Events *events, uint32_t count) {
    REMOVE_FIRST(events->faults, count);
    bool is_last = events->faults.count == 0;
    uint32_t used = is_last ? events->messages.count : events->faults.items[0].message;
    REMOVE_FIRST(events->messages, used);
    for (uint32_t i = 0; used > 0 && i < events->faults.count; i++) {
        events->faults.items[i].message -= used;
    }
}

static void start_events_at(Events *events, uint64_t start) {
    events->start = start;
    events->list.items[0].end_ = (uint32_t)start;
}

// Moves the events that are still held back to the front.
static void retire_batch(psn_Parser *parser) {
    Events *events = EVENTS_OF(parser);
    retire_faults(events, parser->batch.faults);
    REMOVE_FIRST(events->list, parser->batch.end - 1);
    CLEAR(events->starts);
    engine_retire_batch(&parser->engine);
    start_events_at(events, parser->engine.machine.output.start);
}

// Pairs the Errors among the events before an index with their faults.
static void index_faults(psn_Parser *parser, uint32_t end) {
    Events *events = EVENTS_OF(parser);
    uint32_t count = 0;
    for (uint32_t i = 1; count < events->faults.count && i < end; i++) {
        if (events->list.items[i].tag == PSN_EV_ERROR) {
            events->faults.items[count++].event = i;
        }
    }
    parser->batch.faults = count;
}

static void run_engine(psn_Parser *parser) {
    Engine *engine = &parser->engine;
    if (engine->phase == PHASE_START && engine_wants_work(engine)) {
        engine_advance(engine);
        start_events_at(EVENTS_OF(parser), engine->machine.output.start);
        parser->stream.pos.offset = engine->machine.output.start;
    }
    while (engine_wants_work(engine)) {
        run_fast_path(parser);
        if (engine_wants_work(engine)) {
            engine_advance(engine);
        }
    }
}

static bool fill_batch(psn_Parser *parser) {
    parser->stream.pos = psn_pos_at_(&parser->stream, parser->stream.plain_length);
    parser->stream.plain_length = 0;
    retire_batch(parser);
    run_engine(parser);
    parser->batch.end = engine_end_batch(&parser->engine) + 1;
    index_faults(parser, parser->batch.end);
    parser->stream.next = EVENTS_OF(parser)->list.items + 1;
    parser->stream.end = EVENTS_OF(parser)->list.items + parser->batch.end;
    return parser->batch.end > 1;
}

int psn_refill_(psn_Parser *parser) {
    psn_Stream_ *stream = &parser->stream;
    if (!fill_batch(parser)) {
        return 0;
    }
    count_up_to(INPUT_OF(parser), &stream->pos, EVENTS_OF(parser)->start);
    stream->text = input_at(INPUT_OF(parser), stream->pos.offset);
    stream->text_end = stream->text + psn_distance_(stream, stream->end - 1);
    stream->plain_length =
        (uint32_t)(end_of_plain_text(stream->text, stream->text_end) - stream->text);
    return 1;
}

// An event starts where the one before it ends. Once tokens are left out, `starts` must tell.
// Returns the index after the last event that is kept.
static uint32_t drop_tokens_from_batch(psn_Parser *parser, uint32_t first) {
    const psn_Stream_ stream = parser->stream;
    psn_CompactEvent *events = EVENTS_OF(parser)->list.items;
    uint32_t *starts = EVENTS_OF(parser)->starts.items;
    uint32_t start = events[first - 1].end_;
    size_t kept = first;
    for (size_t i = first, end = parser->batch.end; i < end; i++) {
        psn_CompactEvent event;
        memcpy(&event, &events[i], sizeof event);
        memcpy(&events[kept], &event, sizeof event);
        starts[kept] = start;
        start = event.end_;
        kept += !psn_is_dropped_(&stream, &event);
    }
    EVENTS_OF(parser)->starts.count = (uint32_t)kept;
    index_faults(parser, (uint32_t)kept);
    return (uint32_t)kept;
}

size_t psn_next_batch(psn_Parser *parser, const psn_CompactEvent **events) {
    psn_Stream_ *stream = &parser->stream;
    size_t count = 0;
    while (count == 0 && (stream->next != stream->end || fill_batch(parser))) {
        uint32_t first = (uint32_t)(stream->next - EVENTS_OF(parser)->list.items);
        uint32_t end = parser->batch.end;
        if (stream->dropped_flags) {
            end = drop_tokens_from_batch(parser, first);
        }
        count = end - first;
        *events = stream->next;
        stream->next = stream->end;
    }
    return count;
}

#endif
