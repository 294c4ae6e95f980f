// The moves that the parser has made while a choice was open. They have no events yet, so to go
// back costs no more than to undo them on the stack. Once they are final they are replayed.
#ifndef PSN_ENGINE_TRAIL_H_INCLUDED
#define PSN_ENGINE_TRAIL_H_INCLUDED

#include "overlay.h"
#include "watch.h"

enum {
    // No choice is open, and the trail is empty.
    TRAIL_IDLE = 0,
    TRAIL_BACKTRACKING = 1,
    // The search has taken over.
    TRAIL_SEARCHING = 2,
    // It has failed, and looks for the way to recover from.
    TRAIL_SCOUTING = 3,
    // No choice is open, and the rest of the trail is being replayed.
    TRAIL_DRAINING = 4,
};

// A trial whose other alternatives may still be needed.
typedef struct {
    uint32_t trial;
    // The place of its move in the trail, and the tokens before that.
    uint32_t position, index;
    // How many tokens after its first had a say in it.
    uint32_t peeked;
    // The trail's `least_depth` when it was made.
    uint32_t outer_depth;
} OpenChoice;

// A position counts moves, and an index counts tokens, from the start of the trail.
typedef struct {
    const Tables *tables;
    uint32_t phase;
    // By position: the move, and the state in which it was made.
    Numbers moves, states;
    uint32_t index;
    // What lies before the first pair has been replayed, and before the second is final.
    uint32_t first_position, first_index;
    uint32_t final_position, final_index;
    // Oldest first. Those before `first_choice` are closed.
    ARRAY_OF(OpenChoice) choices;
    uint32_t first_choice;
    // The lowest that the stack has been since the latest choice.
    uint32_t least_depth;
    Watch watch;
    // In tokens: how long a choice stays open after its alternative has ended.
    uint32_t window;
} Trail;

static bool trail_has_open_choice(const Trail *trail) {
    return trail->choices.count > trail->first_choice;
}

static bool trail_has_final_token(const Trail *trail) {
    return trail->first_index < trail->final_index;
}

static void trail_clear(Trail *trail) {
    CLEAR(trail->moves);
    CLEAR(trail->states);
    CLEAR(trail->choices);
    trail->index = 0;
    trail->first_position = 0;
    trail->first_index = 0;
    trail->final_position = 0;
    trail->final_index = 0;
    trail->first_choice = 0;
    trail->watch.position = 0;
}

// The choice is made with so many frames on the stack. One that ends at a cut counts as made
// inside the part before that cut.
static void trail_open_choice(Trail *trail, uint32_t trial, uint32_t peeked, uint32_t depth) {
    OpenChoice choice = {trial, trail->moves.count, trail->index, peeked, trail->least_depth};
    PUSH(trail->choices, choice);
    trail->least_depth = depth + trail->tables->trial_frames[trial];
}

// Whether a choice is open that was made since the routine at this depth began.
static bool trail_has_choice_within(const Trail *trail, uint32_t depth) {
    return trail_has_open_choice(trail) && trail->least_depth >= depth;
}

static void trail_close_latest(Trail *trail) {
    trail->least_depth = LEAST(trail->least_depth, LAST(trail->choices).outer_depth);
    DROP_LAST(trail->choices);
    if (!trail_has_open_choice(trail)) {
        trail->watch.position = 0;
    }
}

// Closes the oldest choices, as long as their alternatives ended a window or more before a token.
static void trail_close_behind(Trail *trail, uint32_t index) {
    while (index >= trail->window && trail_has_open_choice(trail)) {
        OpenChoice oldest = trail->choices.items[trail->first_choice];
        if (oldest.position >= trail->final_position) {
            watch_aim_at(&trail->watch, oldest.position, oldest.index);
            if (!watch_finds_end(&trail->watch, &trail->moves, oldest.trial, oldest.position,
                                 index - trail->window)) {
                return;
            }
            trail->final_position = GREATEST(trail->watch.position, oldest.position + 1);
            trail->final_index = trail->watch.index;
        }
        trail->first_choice++;
        trail->watch.position = 0;
    }
}

// No error can be blamed on a way that was given up, so all before the oldest choice is final.
static void trail_finalize_up_to_oldest(Trail *trail) {
    OpenChoice oldest = trail->choices.items[trail->first_choice];
    trail->final_position = oldest.position;
    trail->final_index = oldest.index;
}

// The trail must end with a token, or be replayed to its end.
static void trail_finalize_all(Trail *trail) {
    TRUNCATE(trail->choices, trail->first_choice);
    trail->final_position = trail->moves.count;
    trail->final_index = trail->index;
    trail->phase = TRAIL_DRAINING;
    if (!trail_has_final_token(trail)) {
        trail->phase = TRAIL_IDLE;
    }
}

// Forgets what has been replayed.
static void trail_compact(Trail *trail) {
    uint32_t moves = trail->first_position;
    uint32_t tokens = trail->first_index;
    REMOVE_FIRST(trail->moves, moves);
    REMOVE_FIRST(trail->states, moves);
    REMOVE_FIRST(trail->choices, trail->first_choice);
    for (uint32_t i = 0; i < trail->choices.count; i++) {
        OpenChoice old = trail->choices.items[i];
        OpenChoice moved = {old.trial, old.position - moves, old.index - tokens, old.peeked,
                            old.outer_depth};
        trail->choices.items[i] = moved;
    }
    trail->index -= tokens;
    trail->final_position -= moves;
    trail->final_index -= tokens;
    trail->first_position = 0;
    trail->first_index = 0;
    trail->first_choice = 0;
    trail->watch.position = 0;
}

#endif
