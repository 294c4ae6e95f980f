// All the ways that a search has gone, as a tree of moves. None is ever taken back, so one way can
// take over a stretch of another.
#ifndef PSN_ENGINE_WAYS_H_INCLUDED
#define PSN_ENGINE_WAYS_H_INCLUDED

#include "codes.h"
#include "subset.h"

// A way is named by its last link, plus 1.
enum {
    EMPTY_WAY = 0,
};

// What `last` has more than `first`.
typedef struct {
    uint32_t first, last;
} Stretch;

// A way, and then a move, or with NO_MOVE a stretch.
typedef struct {
    uint32_t previous, last_move;
    Stretch taken_over;
} Link;

typedef struct {
    ARRAY_OF(Link) links;
    // The moves of one way, last first.
    Numbers moves;
    ARRAY_OF(Stretch) pending;
} Ways;

static uint32_t ways_add_move(Ways *ways, uint32_t way, uint32_t move) {
    Stretch none = {EMPTY_WAY, EMPTY_WAY};
    Link link = {way, move, none};
    PUSH(ways->links, link);
    return ways->links.count;
}

static uint32_t ways_add_stretch(Ways *ways, uint32_t way, Stretch part) {
    Link link = {way, NO_MOVE, part};
    PUSH(ways->links, link);
    return ways->links.count;
}

static void ways_list_moves(Ways *ways, uint32_t way) {
    Stretch whole = {EMPTY_WAY, way};
    CLEAR(ways->moves);
    CLEAR(ways->pending);
    PUSH(ways->pending, whole);
    while (ways->pending.count > 0) {
        Stretch part = LAST(ways->pending);
        DROP_LAST(ways->pending);
        if (part.last <= part.first) {
            continue;
        }
        Link link = ways->links.items[part.last - 1];
        Stretch earlier = {part.first, link.previous};
        PUSH(ways->pending, earlier);
        if (link.last_move == NO_MOVE) {
            PUSH(ways->pending, link.taken_over);
        } else {
            PUSH(ways->moves, link.last_move);
        }
    }
}

// Takes the first of the moves that are listed. Returns NO_MOVE if none is left.
static uint32_t ways_take_move(Ways *ways) {
    if (ways->moves.count == 0) {
        return NO_MOVE;
    }
    uint32_t move = LAST(ways->moves);
    DROP_LAST(ways->moves);
    return move;
}

#endif
