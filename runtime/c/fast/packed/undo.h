// Goes back to an earlier place.
#ifndef PSN_FAST_PACKED_UNDO_H_INCLUDED
#define PSN_FAST_PACKED_UNDO_H_INCLUDED

#include "steps.h"

// How many events lie from an Enter up to its Exit, or 0 if that does not come before `end`.
static size_t length_of_node(const psn_CompactEvent *enter, const psn_CompactEvent *end) {
    size_t depth = 0;
    for (const psn_CompactEvent *event = enter; event != end; event++) {
        depth += (size_t)(event->tag == PSN_EV_ENTER) - (event->tag == PSN_EV_EXIT);
        if (depth == 0) {
            return (size_t)(event - enter) + 1;
        }
    }
    return 0;
}

// Moves events that have no width to another offset, and to another place in the list.
static void move_marks(psn_CompactEvent *target, const psn_CompactEvent *marks, size_t count,
                       uint32_t offset) {
    memmove(target, marks, count * sizeof *marks);
    for (size_t i = 0; i < count; i++) {
        target[i].end_ = offset;
    }
}

// The skips go back before the empty node that has taken their place.
NEVER_INLINE void put_skips_back(const Runner *runner, Change change) {
    const Token *token = runner->memory->tokens.items + change.value;
    const psn_CompactEvent *skips = runner->skips + token[-1].skips_end;
    size_t count = count_skips(token);
    psn_CompactEvent *node = runner->events + change.index;
    move_marks(node + count, node, length_of_node(node, NULL), skips[count - 1].end_);
    memcpy(node, skips, count * sizeof *skips);
}

ALWAYS_INLINE void undo_change(const Runner *runner, Change change) {
    if (change.type == CHANGE_FRAME) {
        runner->stack[change.index] = change.value;
    } else if (change.type == CHANGE_SKIPS) {
        put_skips_back(runner, change);
    }
    // @if left
    if (change.type == CHANGE_NODE) {
        runner->nodes[change.index] = change.value;
    } else if (change.type == CHANGE_WRAP) {
        psn_CompactEvent *enter = runner->events + change.index;
        PSN_LABEL_TYPE_ label = enter->label;
        memmove(enter, enter + 1, change.value * sizeof *enter);
        enter->label = label;
    } else if (change.type == CHANGE_MARK) {
        runner->events[change.index].kind = (uint16_t)change.value;
        runner->machine->output.wraps--;
    }
    // @end
}

// The parser is now at the snapshot. Its place before the token is for the caller to set. Returns
// the index of the lowest frame that any way has popped since, or the depth if that is less.
static uint32_t restore_snapshot(Runner *runner, const Snapshot *snapshot) {
    Place earlier = place_of(runner, snapshot);
    uint32_t lowest = snapshot->depth;
    for (const Change *change = runner->now.change; change > earlier.change; change--) {
        undo_change(runner, change[-1]);
        if (change[-1].type == CHANGE_FRAME || change[-1].type == CHANGE_READ) {
            lowest = LEAST(lowest, change[-1].index);
        }
    }
    runner->now = earlier;
    return lowest;
}

#endif
