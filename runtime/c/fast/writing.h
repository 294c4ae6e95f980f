// Writes events straight into the engine's list, which has room for them.
#ifndef PSN_FAST_WRITING_H_INCLUDED
#define PSN_FAST_WRITING_H_INCLUDED

#include "../host/hints.h"
#include "../host/state.h"

enum {
    MAX_SKIPS = 256, // Between two tokens. The engine takes a token that has more.
    // @if left
    // In events: what an operator moves in one piece, and what it may always move.
    SHORT_NODE = 4,
    MAX_WRAPPED = 1024,
    // All longer nodes together, for each byte of the input so far.
    MOVED_PER_BYTE = 32,
    // @end
};

// One store, where field by field there would be four.
ALWAYS_INLINE void put_event(psn_CompactEvent *out, int tag, uint32_t kind, uint32_t label,
                             uint32_t end) {
#ifdef IS_LITTLE_ENDIAN
    if (sizeof *out == 8) {
        uint64_t bits = ((uint64_t)end << 32) + ((uint32_t)tag | label << 8 | kind << 16);
        memcpy(out, &bits, sizeof bits);
        return;
    }
#endif
    *out = make_event((uint32_t)tag, kind, label, end);
}

// An event with no width.
ALWAYS_INLINE void put_mark(psn_CompactEvent *out, int tag, uint32_t rule, uint32_t label) {
    put_event(out, tag, rule, label, out[-1].end_);
}

// The event that has the engine's index 0.
ALWAYS_INLINE psn_CompactEvent *first_event(const Output *output) {
    return output->events.list.items + 1;
}

// @if left
// Moving a long node is quicker than a mark, but a chain of operators would make it quadratic.
ALWAYS_INLINE bool may_move_node(Output *output, const psn_CompactEvent *enter,
                                 const psn_CompactEvent *out) {
    size_t length = (size_t)(out - enter);
    if (USUALLY(length <= MAX_WRAPPED)) {
        return true;
    }
    if (output->events.moved + length >
        widen_offset(&output->events, out[-1].end_) * MOVED_PER_BYTE) {
        return false;
    }
    output->events.moved += length;
    return true;
}

// Closes what a `@left` rule has from its Enter on as a node of its own. Returns the new end.
ALWAYS_INLINE psn_CompactEvent *wrap_in_place(psn_CompactEvent *enter, psn_CompactEvent *out,
                                              uint32_t rule, uint32_t label) {
    uint32_t closed = enter->kind;
    uint32_t end = out[-1].end_;
    if (out - enter <= SHORT_NODE) {
        psn_CompactEvent node[SHORT_NODE];
        memcpy(node, enter, sizeof node);
        memcpy(enter + 1, node, sizeof node);
    } else {
        memmove(enter + 1, enter, (size_t)(out - enter) * sizeof *out);
    }
    enter[0].kind = (uint16_t)rule;
    enter[1].label = (PSN_LABEL_TYPE_)label;
    put_event(out + 1, PSN_EV_EXIT, closed, 0, end);
    return out + 2;
}

// The same by a mark, as the engine would leave and track it.
NEVER_INLINE psn_CompactEvent *wrap_by_mark(Output *output, psn_CompactEvent *enter,
                                            psn_CompactEvent *out, uint32_t rule, uint32_t label) {
    put_mark(out, TAG_WRAP, enter->kind, label);
    enter->kind = (uint16_t)rule;
    output->wraps++;
    return out + 1;
}

// Marks are unfolded where the outermost rule ends, and that may take memory: it is the engine's
// job. `node` is past the innermost rule that is open.
ALWAYS_INLINE bool may_exit_left(const Output *output, const uint32_t *node) {
    return USUALLY(output->wraps == 0) || node - 1 > output->nodes.items;
}
// @end

// Tells the engine that its lists have grown. The fast path has tracked the `@left` rules itself.
static void publish_events(Engine *engine) {
    Output *output = &engine->machine.output;
    // @if left
    output->tracked = events_count(&output->events);
    if (output->nodes.count > 0) {
        output->held_start = events_start(&output->events, output->nodes.items[0]);
    }
    // @end
    engine_end_fast_path(engine, widen_offset(&output->events, LAST(output->events.list).end_));
}

#endif
