// While a choice is open, the fast path notes each change that going back would have to undo. What
// it only adds, such as events and pushed frames, needs no note.
#ifndef PSN_FAST_UNDO_H_INCLUDED
#define PSN_FAST_UNDO_H_INCLUDED

#include "fast_path.h"

// @if left
// The wrap put a second Enter at this index, and moved so many events behind it.
static void unwrap_events(psn_CompactEvent *enter, uint32_t moved) {
    PSN_LABEL_TYPE_ label = enter->label;
    memmove(enter, enter + 1, moved * sizeof *enter);
    enter->label = label;
}
// @end

// Undoes the changes from `first` on. The place is then for the caller to set.
static void undo_changes(FastPath *fast, Change *first) {
    while (fast->change > first) {
        Change change = *--fast->change;
        uint32_t index = change.subject / CHANGE_TYPES;
        if (change.subject % CHANGE_TYPES == CHANGE_FRAME) {
            fast->stack[index] = change.value;
        }
        // @if modes
        if (change.subject % CHANGE_TYPES == CHANGE_MODE) {
            fast->modes[index] = change.value;
        }
        // @end
        // @if left
        if (change.subject % CHANGE_TYPES == CHANGE_WRAP) {
            unwrap_events(fast->events + index, change.value);
        }
        // @end
    }
}

ALWAYS_INLINE Snapshot take_snapshot(const FastPath *fast, Change *change) {
    Snapshot snapshot = {fast->place, fast->modes_top, fast->wraps, change,
                         fast->place.out[-1].end_ - fast->first_offset};
    return snapshot;
}

ALWAYS_INLINE void restore_snapshot(FastPath *fast, const Snapshot *snapshot) {
    undo_changes(fast, snapshot->change);
    fast->place = snapshot->place;
    fast->modes_top = snapshot->modes_top;
    fast->wraps = snapshot->wraps;
}

// Whether a change returns from a routine. The stack then has `subject / CHANGE_TYPES` frames.
ALWAYS_INLINE bool is_return(Change change) {
    return change.subject % CHANGE_TYPES <= CHANGE_DRAFT_FRAME;
}

#endif
