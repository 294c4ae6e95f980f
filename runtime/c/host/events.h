// The engine's list of events, in the form in which batches are handed out.
#ifndef PSN_HOST_EVENTS_H_INCLUDED
#define PSN_HOST_EVENTS_H_INCLUDED

#include "../include/events.h"
#include "support.h"

// The details of an Error.
typedef struct {
    uint64_t end;
    uint32_t message; // Where it starts in `messages`.
    uint32_t event;   // Its place in `list`, once it is in a batch.
} Fault;

struct Events {
    // The first only tells where the others start, so the engine's indexes are 1 less.
    ARRAY_OF(psn_CompactEvent) list;
    uint64_t start;
    ARRAY_OF(Fault) faults; // In the order of their Errors.
    Chars messages;
    const char *stop_message;
    bool drops_tokens;
    Numbers starts; // After tokens were left out of a batch: where its events start.
    // @if left
    uint64_t moved; // By the fast path, to wrap long nodes.
    // @end
};

static psn_CompactEvent make_event(uint32_t tag, uint32_t kind, uint32_t label, uint64_t end) {
    psn_CompactEvent event = {(uint8_t)tag, (PSN_LABEL_TYPE_)label, (uint16_t)kind, (uint32_t)end};
    return event;
}

// The whole offset of an event, from its low bits. The events span less than 4 GiB.
static uint64_t widen_offset(const Events *events, uint32_t low_bits) {
    return events->start + (uint32_t)(low_bits - (uint32_t)events->start);
}

// Leaving tokens out of a batch needs a start for each event. That room is taken before the events
// are final, since nothing may fail afterwards.
static bool events_reserve(Events *events, uint32_t extra) {
    return HAS_ROOM(events->list, extra) &&
           (!events->drops_tokens || HAS_ROOM(events->starts, events->list.capacity));
}

static uint32_t events_count(const Events *events) {
    return events->list.count - 1;
}

static void events_add(Events *events, uint32_t tag, uint32_t kind, uint32_t label, uint64_t start,
                       uint64_t end) {
    (void)start;
    if (events->list.count < events->list.capacity || events_reserve(events, 1)) {
        events->list.items[events->list.count++] = make_event(tag, kind, label, end);
    }
}

static void events_add_error(Events *events, const Strings *words, uint64_t start, uint64_t end) {
    Fault fault = {end, events->messages.count, 0};
    for (uint32_t i = 0; i < words->count; i++) {
        append_chars(&events->messages, words->items[i], strlen(words->items[i]));
    }
    PUSH(events->messages, '\0');
    PUSH(events->faults, fault);
    events_add(events, TAG_ERROR, 0, 0, start, start);
}

static void events_stop(Events *events, const char *message, uint64_t offset) {
    TRUNCATE(events->list, 1);
    CLEAR(events->faults);
    if (*message) {
        events->stop_message = message;
        events_add(events, TAG_ERROR, 0, 0, offset, offset);
    }
}

// @if left
static uint32_t events_tag(const Events *events, uint32_t index) {
    return events->list.items[index + 1].tag;
}

static uint32_t events_rule(const Events *events, uint32_t index) {
    return events->list.items[index + 1].kind;
}

static uint32_t events_label(const Events *events, uint32_t index) {
    return events->list.items[index + 1].label;
}

static uint64_t events_start(const Events *events, uint32_t index) {
    return widen_offset(events, events->list.items[index].end_);
}

static void events_extend(Events *events, uint32_t count) {
    if (events_reserve(events, count)) {
        events->list.count += count;
    }
}

static void events_move(Events *events, uint32_t origin, uint32_t target) {
    events->list.items[target + 1] = events->list.items[origin + 1];
}

static void events_shift(Events *events, uint32_t first, uint32_t end, uint32_t distance) {
    psn_CompactEvent *run = events->list.items + first + 1;
    memmove(run + distance, run, (end - first) * sizeof *run);
}

static void events_copy_as(Events *events, uint32_t origin, uint32_t target, uint32_t tag,
                           uint32_t label) {
    psn_CompactEvent model = events->list.items[origin + 1];
    events->list.items[target + 1] = make_event(tag, model.kind, label, model.end_);
}
// @end

// @if named_left
static void events_set_rule(Events *events, uint32_t index, uint32_t rule) {
    events->list.items[index + 1].kind = (uint16_t)rule;
}
// @end

#endif
