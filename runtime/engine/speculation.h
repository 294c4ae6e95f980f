// What the parser keeps while it tries alternatives.
#ifndef PSN_ENGINE_SPECULATION_H_INCLUDED
#define PSN_ENGINE_SPECULATION_H_INCLUDED

#include "scouting.h"
#include "trail.h"

typedef struct {
    Trail trail;
    Search search;
    // After going back.
    Rest rest;
    // The index after the furthest token that any way has got to, and at which any has failed.
    uint32_t reach, frontier;
    uint32_t latest_trial_index;
    // The trail may be given up for the fast path only once the events have passed this offset.
    uint64_t kept_until;
    // The moves that were undone since any became final, and all the work of searching and
    // scouting.
    uint64_t wasted, searched, scouted;
    // A stop that waits until the final moves have been replayed.
    uint32_t owed_status;
    // Whether no way takes the next token, and the states in which they waited for it.
    bool has_failed;
    Numbers expecting;
    // @if interpreter
    // The first moves of the trail were planned before it began, and the tools have seen them.
    uint32_t traced;
    // @end
} Speculation;

static void speculation_begin(Speculation *speculation) {
    trail_clear(&speculation->trail);
    speculation->trail.phase = TRAIL_BACKTRACKING;
    speculation->rest = no_rest();
    speculation->frontier = 0;
    speculation->latest_trial_index = 0;
    speculation->reach = 1;
    speculation->wasted = 0;
}

// Forgets what has been replayed, if that is the larger part.
static void speculation_compact(Speculation *speculation) {
    uint32_t tokens = speculation->trail.first_index;
    if (speculation->trail.first_position * 2 >= speculation->trail.moves.count) {
        trail_compact(&speculation->trail);
        speculation->frontier -= LEAST(speculation->frontier, tokens);
        speculation->latest_trial_index -= LEAST(speculation->latest_trial_index, tokens);
        speculation->reach -= tokens;
    }
}

#endif
