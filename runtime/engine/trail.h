// The moves that the parser has made while a choice was open. They have no events yet, so to go
// back costs no more than to undo them on the stack. Once they are final they are replayed.
#ifndef PSN_ENGINE_TRAIL_H_INCLUDED
#define PSN_ENGINE_TRAIL_H_INCLUDED

#include "overlay.h"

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
    // How far the oldest choice's alternative is known to go on, and the frames that it has there.
    uint32_t watched_position, watched_index, watched_depth;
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
    trail->watched_position = 0;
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
        trail->watched_position = 0;
    }
}

// 1 unless the move returns.
static uint32_t count_stays(const Tables *tables, uint32_t move) {
    return tables->move_type[move] % MOVE_RETURN;
}

// 1 if the move takes a token, else 0.
static uint32_t count_takes(const Tables *tables, uint32_t move) {
    uint32_t ending = tables->move_type[move];
    return (MOVE_JUMP - ending) / MOVE_RETURN;
}

// Whether the oldest choice's alternative has ended with no more tokens taken than `horizon`. It
// ends at a move of its own routine that returns, or that lies in fewer alternatives. This loop
// passes most moves, so it has just one test that is hard to guess.
static bool trail_oldest_has_ended(Trail *trail, uint32_t horizon) {
    const Tables *tables = trail->tables;
    OpenChoice oldest = trail->choices.items[trail->first_choice];
    uint32_t position = trail->watched_position;
    uint32_t index = trail->watched_index;
    uint32_t depth = trail->watched_depth;
    uint32_t least_level = tables->trial_nesting[oldest.trial] + 1;
    uint32_t bound = least_level;
    if (position <= oldest.position) {
        position = oldest.position;
        index = oldest.index;
        depth = 0;
        bound = 1;
    }
    while (position < trail->moves.count && index <= horizon) {
        uint32_t move = trail->moves.items[position];
        uint32_t stays = count_stays(tables, move);
        if (LEAST(depth, 1) * least_level + tables->move_nesting[move] + stays < bound) {
            break;
        }
        depth = depth + frames_of_move(tables, move) + stays - 1;
        index += count_takes(tables, move);
        bound = least_level;
        position++;
    }
    trail->watched_position = position;
    trail->watched_index = index;
    trail->watched_depth = depth;
    return position < trail->moves.count && index <= horizon;
}

// Closes the oldest choices, as long as their alternatives ended a window or more before a token.
static void trail_close_behind(Trail *trail, uint32_t index) {
    while (index >= trail->window && trail_has_open_choice(trail)) {
        uint32_t position = trail->choices.items[trail->first_choice].position;
        if (position >= trail->final_position) {
            if (!trail_oldest_has_ended(trail, index - trail->window)) {
                return;
            }
            trail->final_position = GREATEST(trail->watched_position, position + 1);
            trail->final_index = trail->watched_index;
        }
        trail->first_choice++;
        trail->watched_position = 0;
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
    trail->watched_position = 0;
}

#endif
