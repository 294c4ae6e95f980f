// The fast path's choices. It writes events and takes frames as always, and to go back is to
// restore a snapshot, and to take the token after it again with another alternative.
#ifndef PSN_FAST_OPEN_CHOICES_H_INCLUDED
#define PSN_FAST_OPEN_CHOICES_H_INCLUDED

#include "undo.h"

ALWAYS_INLINE uint32_t offset_reached(const FastPath *fast) {
    return fast->place.out[-1].end_ - fast->first_offset;
}

// The next of the choices that this token made when it was taken before, or else a new one.
ALWAYS_INLINE Choice *meet_choice(FastPath *fast, Change *first_change, size_t met_before) {
    Choice *choice = fast->choice;
    while (choice > fast->choices && choice[-1].snapshot.place.out == fast->place.out) {
        choice--;
    }
    choice += met_before;
    if (choice == fast->choice) {
        if (choice == fast->choice_limit) {
            return NULL;
        }
        choice->snapshot = take_snapshot(fast, first_change);
        choice->passed = 0;
        fast->choice++;
    }
    choice->change = fast->change;
    return choice;
}

// Whether a choice was made since the routine at this depth began. If the stack has been lower,
// then `*change` ends up after that change; the changes from `*change` on are known not to be.
static bool is_made_within(FastPath *fast, const Choice *choice, uint32_t depth,
                           const Change **change) {
    for (; *change > choice->change; --*change) {
        fast->waste++;
        if (is_return((*change)[-1]) && (*change)[-1].subject / CHANGE_TYPES < depth) {
            return false;
        }
    }
    uint32_t frames = choice->is_spent ? 0 : grammar_tables.trial_frames[choice->trial];
    return choice->depth + frames >= depth;
}

// Before a return with a cut, from a routine at this depth. Returns false if the token is not to
// be taken: the way has failed, or the engine must decide.
NEVER_INLINE bool pass_cut(FastPath *fast, uint32_t cut, uint32_t depth) {
    const Change *change = fast->change;
    uint32_t scope = cut == CUT_REJECTS ? depth : depth + CUT_CLOSES - cut;
    Choice *end = fast->choice;
    for (; end > fast->choices && is_made_within(fast, end - 1, scope, &change); end--) {
        if (cut == CUT_REJECTS && !end[-1].is_spent) {
            fast->has_failed = true;
            return false;
        }
        bool is_this_token = end[-1].snapshot.place.out == fast->place.out;
        if (is_this_token || (end[-1].passed > 0 && offset_reached(fast) <= end[-1].frontier)) {
            return false;
        }
    }
    fast->choice = cut == CUT_REJECTS ? fast->choice : end;
    return true;
}

// The offset that lies so many tokens back, or 0 if the fast path has not taken so many.
static uint32_t offset_tokens_back(const FastPath *fast, uint32_t count) {
    const psn_CompactEvent *event = fast->place.out;
    while (count > 0 && event[-1].end_ != fast->first_offset) {
        event--;
        count -=
            event->tag == PSN_EV_TOKEN && !(grammar_tables.token_flags[event->kind] & FLAG_SKIP);
    }
    return count > 0 ? 0 : event[-1].end_ - fast->first_offset;
}

// Whether the parser has been in the first call of the choice's alternative ever since.
static bool is_surely_running(FastPath *fast, const Choice *choice) {
    uint32_t move = grammar_tables.trial_move[choice->trial];
    for (const Change *change = choice->change; change < fast->change; change++) {
        if (is_return(*change) && change->subject / CHANGE_TYPES <= choice->depth) {
            return false;
        }
    }
    return grammar_tables.move_frames[move + 1] > grammar_tables.move_frames[move];
}

// Whether the window cannot have closed a choice. A byte counts as a token where that is enough.
static bool is_surely_open(FastPath *fast, const Choice *choice) {
    uint32_t ahead = fast->frontier - offset_reached(fast);
    if (fast->frontier - choice->snapshot.offset < fast->window_tokens / 2) {
        return true;
    }
    if (is_surely_running(fast, choice)) {
        return true;
    }
    return ahead < fast->window_tokens &&
           offset_tokens_back(fast, fast->window_tokens - ahead) < choice->snapshot.offset;
}

// After a failure. Returns false, with nothing changed, if the engine must find the way.
static bool go_back(FastPath *fast) {
    Choice *end = fast->choice;
    while (end > fast->choices && end[-1].is_spent) {
        end--;
    }
    fast->frontier = GREATEST(fast->frontier, offset_reached(fast));
    if (end == fast->choices) {
        return false;
    }
    Choice *choice = end - 1;
    fast->waste += (size_t)(fast->place.out - choice->snapshot.place.out) + 1;
    size_t allowed = FREE_WASTE + WASTE_PER_TOKEN * (size_t)(fast->place.out - fast->first_out);
    if (fast->waste > allowed || !is_surely_open(fast, choice)) {
        return false;
    }
    restore_snapshot(fast, &choice->snapshot);
    choice->passed++;
    choice->frontier = fast->frontier;
    fast->choice = end;
    return true;
}

#endif
