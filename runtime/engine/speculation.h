// What the parser keeps while it tries alternatives.
#ifndef PSN_ENGINE_SPECULATION_H_INCLUDED
#define PSN_ENGINE_SPECULATION_H_INCLUDED

#include "search.h"
#include "trail.h"

typedef struct {
    Trail trail;
    Search search;
    // After going back.
    Rest rest;
    // The index after the furthest token at which a way has failed, and whether the trail still
    // begins as the first such way did.
    uint32_t frontier;
    bool is_on_frontier;
    uint32_t latest_trial_index;
    // The index at which choices are next closed.
    uint32_t next_check;
    // The moves that were undone since any became final, and all the work of searches.
    uint64_t wasted, searched;
    // Whether no way takes the next token, and the states in which they waited for it.
    bool has_failed;
    Numbers expecting;
    // @if interpreter
    // The first moves of the trail were planned before it began, and the tools have seen them.
    uint32_t traced;
    // @end
} Speculation;

// Choices are closed a few at a time, which delays events by a quarter of the window at most.
static void speculation_plan_check(Speculation *speculation) {
    speculation->next_check = speculation->trail.index + speculation->trail.window / 4 + 1;
}

static void speculation_forget_rest(Speculation *speculation) {
    Rest none = {false, 0, 0};
    speculation->rest = none;
}

static void speculation_begin(Speculation *speculation) {
    trail_clear(&speculation->trail);
    speculation->trail.phase = TRAIL_BACKTRACKING;
    speculation_forget_rest(speculation);
    speculation->frontier = 0;
    speculation->latest_trial_index = 0;
    speculation->is_on_frontier = false;
    speculation->wasted = 0;
    speculation_plan_check(speculation);
}

// A way has failed at the next token.
static void speculation_note_failure(Speculation *speculation) {
    if (speculation->trail.index >= speculation->frontier) {
        speculation->frontier = speculation->trail.index + 1;
        speculation->is_on_frontier = true;
    }
}

// Forgets what has been replayed, if that is the larger part.
static void speculation_compact(Speculation *speculation) {
    uint32_t tokens = speculation->trail.first_index;
    if (speculation->trail.first_position * 2 >= speculation->trail.moves.count) {
        trail_compact(&speculation->trail);
        speculation->frontier -= LEAST(speculation->frontier, tokens);
        speculation->latest_trial_index -= LEAST(speculation->latest_trial_index, tokens);
        speculation->next_check -= tokens;
    }
}

#endif
