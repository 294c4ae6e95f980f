// Follows a list of moves through the alternative of the oldest open choice, to see where it ends.
#ifndef PSN_ENGINE_WATCH_H_INCLUDED
#define PSN_ENGINE_WATCH_H_INCLUDED

#include "codes.h"
#include "subset.h"

// How far the alternative is known to go on, and the frames that it has there. A position counts
// moves, and an index counts tokens. With a position of 0 it starts anew.
typedef struct {
    const Tables *tables;
    uint32_t position, index, depth;
} Watch;

// The trial's move is at a position, after so many tokens. A watch that is past it goes on.
static void watch_aim_at(Watch *watch, uint32_t position, uint32_t index) {
    if (watch->position <= position) {
        watch->position = position;
        watch->index = index;
        watch->depth = 0;
    }
}

// Whether the alternative has ended with no more tokens taken than `horizon`. It ends at a move of
// its own routine that returns, or that lies in fewer alternatives than its first move, which is at
// `first`. This loop passes most moves, so it has just one test that is hard to guess.
static bool watch_finds_end(Watch *watch, const Numbers *moves, uint32_t trial, uint32_t first,
                            uint32_t horizon) {
    const Tables *tables = watch->tables;
    uint32_t position = watch->position;
    uint32_t index = watch->index;
    uint32_t depth = watch->depth;
    uint32_t least_level = tables->trial_nesting[trial] + 1;
    uint32_t bound = least_level;
    if (position == first) {
        bound = 1;
    }
    while (position < moves->count && index <= horizon) {
        uint32_t move = moves->items[position];
        uint32_t ending = tables->move_type[move];
        // It is 0 for MOVE_RETURN, and 1 for the others.
        uint32_t stays = ending & 1;
        if (LEAST(depth, 1) * least_level + tables->move_nesting[move] + stays < bound) {
            break;
        }
        depth = depth + tables->move_frames[move + 1] - tables->move_frames[move] + stays - 1;
        // It is 1 for MOVE_TAKE, and 0 for the others.
        index += (MOVE_JUMP - ending) >> 1;
        bound = least_level;
        position++;
    }
    watch->position = position;
    watch->index = index;
    watch->depth = depth;
    return position < moves->count && index <= horizon;
}

#endif
