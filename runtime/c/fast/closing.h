// At the end of a run, finds the choices that the window has surely closed. The fast path goes
// back to the oldest other one, so that it leaves no open choice, and only events that are final.
#ifndef PSN_FAST_CLOSING_H_INCLUDED
#define PSN_FAST_CLOSING_H_INCLUDED

#include "open_choices.h"

// Whether the parser is out of the choice's alternative if it is in this state, at this depth.
ALWAYS_INLINE bool is_outside(const Choice *choice, size_t depth, uint32_t state) {
    uint32_t nesting = grammar_tables.trial_nesting[choice->trial];
    return depth < choice->depth ||
           (depth == choice->depth && grammar_tables.state_nesting[state] < nesting);
}

// Whether the next choice is made in the same routine, and not within the alternative.
static bool is_followed_outside(const FastPath *fast, const Choice *choice, const Snapshot *by) {
    const Choice *next = choice + 1;
    if (next == fast->choice || next->snapshot.offset >= by->offset) {
        return false;
    }
    uint32_t nesting = grammar_tables.trial_nesting[next->trial];
    return next->depth == choice->depth && nesting > 0 &&
           nesting <= grammar_tables.trial_nesting[choice->trial];
}

// If the choice's alternative had surely ended by a snapshot, returns a change at which it had.
static const Change *find_end(const FastPath *fast, const Choice *choice, const Snapshot *by) {
    if (choice->snapshot.offset >= by->offset) {
        return NULL;
    }
    if (is_followed_outside(fast, choice, by)) {
        return choice->change;
    }
    for (const Change *change = choice->change; change < by->change; change++) {
        if (is_return(*change) &&
            is_outside(choice, change->subject / CHANGE_TYPES, change->value)) {
            return change;
        }
    }
    return is_outside(choice, (size_t)(by->place.top - fast->stack), by->place.state) ? by->change
                                                                                      : NULL;
}

// `by` lies a window back, or is NULL. Returns the end of the choices if none may be open. One that
// is spent stays until the parser gets past its frontier, for an error would be blamed on that way.
static Choice *oldest_open_choice(const FastPath *fast, const Snapshot *by) {
    const Choice *outer = NULL; // The latest whose end was found.
    const Change *outer_end = NULL;
    Choice *choice = fast->choices;
    for (; choice < fast->choice; choice++) {
        if (choice->passed > 0 && offset_reached(fast) <= choice->frontier) {
            break;
        }
        bool is_inside = outer && choice->change < outer_end && choice->depth > outer->depth;
        if (choice->is_spent || is_inside) {
            continue;
        }
        outer_end = by ? find_end(fast, choice, by) : NULL;
        outer = choice;
        if (!outer_end) {
            break;
        }
    }
    return choice;
}

#endif
