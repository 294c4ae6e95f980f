// What the fast path works on: the parser's own input, events and stacks, as bare pointers.
#ifndef PSN_FAST_FAST_PATH_H_INCLUDED
#define PSN_FAST_FAST_PATH_H_INCLUDED

#include "window.h"

enum {
    MAX_SKIPS = 128,  // Between two tokens. The engine takes a token that has more.
    MAX_WRAPPED = 96, // Events that an operator wraps at once. It leaves a mark after more.
};

typedef struct {
    Window window;
    Place place;

    psn_CompactEvent *events;
    psn_CompactEvent *out_limit; // A move that begins below this has room for all that it writes.
    uint32_t *stack, *stack_limit;
    // @if !state_code
    uint32_t *script_stack_limit; // Below this, there is room for any script.
    // @end
    uint32_t *modes, *modes_top;
    // @if layout
    Margins *margins;
    // @end

    size_t wraps; // The marks among the events.

    // @if cuts
    Change *change, *change_limit; // Past the last. A move that begins below the limit has room.
    Choice *choices, *choice, *choice_limit;
    psn_CompactEvent *first_out;
    uint32_t first_offset;
    uint32_t frontier; // The furthest offset at which a way has failed.
    uint32_t window_tokens;
    size_t waste;
    // Why a token was not taken, if not because the engine must take it.
    bool has_failed, is_full;
    bool has_closed_marks; // Some lie in a `@left` rule that has ended.
    // @end

    // Before the next token, and before those that are peeked at.
    // @if peeks
    // The token that was peeked at first, if `start` is not NULL. Its skips are the second list.
    struct {
        const uint8_t *start, *end;
        uint32_t mode, kind, skip_count;
    } peeked;
    // @end

    psn_CompactEvent skips[3][MAX_SKIPS];
} FastPath;

ALWAYS_INLINE const uint8_t *cursor_of(const FastPath *fast) {
    uint32_t first_offset = offset_of(fast->window.first_byte, fast->window.origin);
    return fast->window.first_byte + (uint32_t)(fast->place.out[-1].end_ - first_offset);
}

// @if cuts
ALWAYS_INLINE void note_change(FastPath *fast, uint32_t type, size_t index, uint32_t value) {
    Change change = {(uint32_t)index * CHANGE_TYPES + type, value};
    *fast->change++ = change;
}
// @end

ALWAYS_INLINE bool has_failed(const FastPath *fast) {
    // @if cuts
    return fast->has_failed;
    // @else
    return (void)fast, false;
    // @end
}

// Returns the frame under `top`, which is about to be popped.
ALWAYS_INLINE uint32_t leave_frame(FastPath *fast, const uint32_t *top) {
    (void)fast;
    // @if cuts
    note_change(fast, CHANGE_FRAME, (size_t)(top - 1 - fast->stack), top[-1]);
    // @end
    return top[-1];
}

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

NEVER_INLINE void copy_skips(psn_CompactEvent *out, const FastPath *fast, size_t count) {
    for (size_t i = 0; i < count; i++) {
        out[i] = fast->skips[0][i];
    }
}

// Most tokens have one skip before them or none, and no branch tells these apart.
ALWAYS_INLINE psn_CompactEvent *put_skips(psn_CompactEvent *out, const FastPath *fast,
                                          size_t count) {
    memcpy(out, fast->skips[0], sizeof *out);
    if (RARELY(count > 1)) {
        copy_skips(out, fast, count);
    }
    return out + count;
}

// @if scanners
ALWAYS_INLINE uint32_t mode_under(const FastPath *fast, size_t popped) {
    size_t depth = grammar_tables.mode_count > 1 ? (size_t)(fast->modes_top - fast->modes) : 0;
    return depth > popped ? fast->modes[depth - popped - 1] : 0;
}
// @end

// @if modes
ALWAYS_INLINE void pop_modes(FastPath *fast, size_t count) {
    size_t depth = (size_t)(fast->modes_top - fast->modes);
    fast->modes_top -= count < depth ? count : depth;
    // @if cuts
    for (size_t i = (size_t)(fast->modes_top - fast->modes); i < depth; i++) {
        note_change(fast, CHANGE_MODE, i, fast->modes[i]);
    }
    // @end
}
// @end

// @if left
// Closes what the open rule has so far as a node of its own, and returns the new end of the events.
// That is done in place while the node is short. Else it leaves a mark, as the engine would.
NEVER_INLINE psn_CompactEvent *wrap_events(FastPath *fast, psn_CompactEvent *out, uint32_t rule,
                                           uint32_t label) {
    psn_CompactEvent *enter = out;
    for (int depth = 1; depth > 0;) {
        if (RARELY(out - enter == MAX_WRAPPED || enter[-1].tag == TAG_WRAP)) {
            memmove(enter, enter + 1, (size_t)(out - enter) * sizeof *out);
            put_mark(out, TAG_WRAP, rule, label);
            fast->wraps++;
            return out + 1;
        }
        enter--;
        enter[1] = enter[0];
        depth += (enter->tag == PSN_EV_EXIT) - (enter->tag == PSN_EV_ENTER);
    }
    // @if cuts
    note_change(fast, CHANGE_WRAP, (size_t)(enter - fast->events), (uint32_t)(out - enter));
    // @end
    enter[1].label = (PSN_LABEL_TYPE_)label;
    put_mark(out + 1, PSN_EV_EXIT, enter->kind, 0);
    enter->kind = (uint16_t)rule;
    return out + 2;
}

// Marks are unfolded where the outermost rule ends, and that may take memory: it is the engine's
// job. Where choices may be open, it does that after the run.
ALWAYS_INLINE bool may_exit_left(FastPath *fast, size_t open_left_rules) {
    // @if cuts
    if (RARELY(fast->wraps > 0) && open_left_rules == 1) {
        fast->has_closed_marks = true;
    }
    return true;
    // @else
    return fast->wraps == 0 || open_left_rules > 1;
    // @end
}
// @end

#endif
