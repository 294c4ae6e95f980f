// What coded states work on: the parser's own input, events and stacks, as bare pointers.
#ifndef PSN_FAST_CODED_FAST_PATH_H_INCLUDED
#define PSN_FAST_CODED_FAST_PATH_H_INCLUDED

#include "../scan/window.h"
#include "../writing.h"

// The parser just after a token. To give up a token is to go back to this.
typedef struct {
    uint32_t state;
    uint32_t *top;         // Past the last frame.
    psn_CompactEvent *out; // Past the last event, which tells where the input goes on.
    uint32_t *node;        // Past the innermost `@left` rule that is open.
} CodedPlace;

typedef struct {
    Window window;
    CodedPlace place;

    Output *output;
    psn_CompactEvent *events;
    psn_CompactEvent *out_limit; // A move that begins below this has room for all that it writes.
    uint32_t *stack, *stack_limit;
    uint32_t *modes, *modes_top;

    // Before the next token, and before those that are peeked at.
    psn_CompactEvent skips[2][MAX_SKIPS];
} FastPath;

ALWAYS_INLINE const uint8_t *cursor_of(const FastPath *fast) {
    return address_of(&fast->window, fast->place.out[-1].end_);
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
    fast->modes_top -= least_of(count, (size_t)(fast->modes_top - fast->modes));
}
// @end

// @if left
// Returns the new end of the events.
NEVER_INLINE psn_CompactEvent *wrap_events(FastPath *fast, uint32_t node, psn_CompactEvent *out,
                                           uint32_t rule, uint32_t label) {
    psn_CompactEvent *enter = fast->events + node;
    if (may_move_node(fast->output, enter, out)) {
        return wrap_in_place(enter, out, rule, label);
    }
    return wrap_by_mark(fast->output, enter, out, rule, label);
}
// @end

#endif
