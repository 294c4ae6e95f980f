// The moves of one run of the fast path. It goes the ways that plain backtracking goes, and closes
// the same choices. Its frames are linked and never overwritten, so to go back is to cut its lists
// short, and the parser's own stack stays as it is.
#ifndef PSN_ENGINE_FAST_MOVES_H_INCLUDED
#define PSN_ENGINE_FAST_MOVES_H_INCLUDED

#include "decisions.h"
// @if trials
#include "backtracking.h"
#include "watch.h"
// @end

// CHOICE_TYPES is 2 to this power.
enum {
    CHOICE_BITS = 2,
};

// @if trials
// An open choice, and the place at which it was made.
typedef struct {
    uint32_t trial, peeked;
    uint32_t position, index, frame, depth, newest_frame;
} Snapshot;
// @end

// A position counts moves, and an index counts tokens as FastTokens does.
typedef struct {
    const Tables *tables;
    Numbers moves;
    // The frames from 1 to `shared` are those of the parser's own stack. Each of the others has a
    // state to return to, and the frame that is on top there.
    uint32_t shared;
    Numbers returns, frames_below;
    // By index: the frame that was on top when that token had been taken.
    Numbers tops;
    // Where it is: `index` is that of the next token.
    uint32_t state, frame, depth, index;
    uint32_t max_depth;
    // The moves for the tokens before this index are final.
    uint32_t final_index;
    // The index after the furthest token that any way has got to.
    uint32_t reach;
    // @if trials
    // Oldest first. Those before `first_choice` are closed, and so are any before
    // `closed_position`.
    ARRAY_OF(Snapshot) choices;
    uint32_t first_choice, closed_position;
    Watch watch;
    uint32_t window;
    // A way that failed has got so far that a parser which began anew before this index would
    // close choices sooner than this one.
    uint32_t least_final_index;
    // The moves that were undone since any became final.
    uint32_t wasted;
    // @end
} FastMoves;

static void fast_moves_begin(FastMoves *run, uint32_t state, uint32_t depth) {
    CLEAR(run->moves);
    CLEAR(run->returns);
    CLEAR(run->frames_below);
    CLEAR(run->tops);
    PUSH(run->tops, depth);
    run->shared = depth;
    run->state = state;
    run->frame = depth;
    run->depth = depth;
    run->index = 1;
    run->final_index = 1;
    run->reach = 2;
    // @if trials
    CLEAR(run->choices);
    run->first_choice = 0;
    run->closed_position = 0;
    run->watch.position = 0;
    run->least_final_index = 0;
    run->wasted = 0;
    // @end
}

// Makes a move, and goes on for as long as the next token is lexed and alone chooses one that
// passes no cut. The loop is in one piece because not every target would inline its parts.
static void fast_moves_make(FastMoves *run, uint32_t first_move, const Numbers *kinds,
                            const Numbers *stack) {
    const Tables *tables = run->tables;
    uint32_t move = first_move;
    uint32_t frame = run->frame;
    uint32_t depth = run->depth;
    uint32_t kind = kinds->items[run->index];
    while (true) {
        PUSH(run->moves, move);
        uint32_t ending = tables->move_type[move];
        uint32_t state = STATE_END;
        if (ending != MOVE_RETURN) {
            uint32_t frames_end = tables->move_frames[move + 1];
            for (uint32_t i = tables->move_frames[move]; i < frames_end; i++) {
                PUSH(run->returns, tables->frames[i]);
                PUSH(run->frames_below, frame);
                frame = run->shared + run->returns.count;
                depth++;
            }
            state = tables->move_next[move];
            if (depth > run->max_depth) {
                break;
            }
        } else if (frame > run->shared) {
            state = run->returns.items[frame - run->shared - 1];
            frame = run->frames_below.items[frame - run->shared - 1];
            depth--;
        } else if (frame > 0) {
            frame--;
            depth--;
            state = stack->items[frame];
        }
        run->state = state;
        if (ending == MOVE_TAKE) {
            PUSH(run->tops, frame);
            if (run->tops.count == kinds->count) {
                break;
            }
            kind = kinds->items[run->tops.count];
            // @if contextual
            if (has_trait(tables, kind, TRAIT_CONTESTED)) {
                break;
            }
            // @end
        }
        uint32_t choice = choice_for_kind(tables, state, kind);
        // To divide would be slower where numbers have a sign, or a fraction.
        move = choice >> CHOICE_BITS;
        if ((choice & (CHOICE_TYPES - 1)) != CHOICE_MOVE || move == NO_MOVE) {
            break;
        }
        // @if trials
        if (tables->move_cut[move] != CUT_NONE) {
            break;
        }
        // @end
    }
    run->frame = frame;
    run->depth = depth;
    run->index = run->tops.count;
}

// Under the last frame lies frame 0, which stays.
static uint32_t fast_moves_frame_below(const FastMoves *run, uint32_t frame) {
    if (frame > run->shared) {
        return run->frames_below.items[frame - run->shared - 1];
    }
    return GREATEST(frame, 1) - 1;
}

static uint32_t fast_moves_state_below(const FastMoves *run, const Numbers *stack, uint32_t frame) {
    if (frame > run->shared) {
        return run->returns.items[frame - run->shared - 1];
    }
    if (frame > 0) {
        return stack->items[frame - 1];
    }
    return STATE_END;
}

// @if contextual
static bool fast_moves_is_after_token(const FastMoves *run) {
    return run->moves.count == 0 || run->tables->move_type[LAST(run->moves)] == MOVE_TAKE;
}
// @end

// @if trials
static bool fast_moves_has_open_choice(const FastMoves *run) {
    return run->choices.count > run->first_choice;
}

// Closes the oldest choices, as long as their alternatives ended a window or more ago.
static void fast_moves_close_behind(FastMoves *run) {
    while (fast_moves_has_open_choice(run)) {
        Snapshot oldest = run->choices.items[run->first_choice];
        if (oldest.position >= run->closed_position) {
            if (oldest.index + run->window > run->index) {
                return;
            }
            watch_aim_at(&run->watch, oldest.position, oldest.index);
            if (!watch_finds_end(&run->watch, &run->moves, oldest.trial, oldest.position,
                                 run->index - run->window)) {
                return;
            }
            run->closed_position = run->watch.position;
        }
        run->first_choice++;
        run->watch.position = 0;
    }
}
// @end

// Only a way that has got further than any before it closes choices, and makes moves final. That
// may wait until it fails, meets a cut or pauses.
static void fast_moves_note_reach(FastMoves *run) {
    if (run->index < run->reach) {
        return;
    }
    run->reach = run->index + 1;
    // @if trials
    fast_moves_close_behind(run);
    uint32_t index = run->index;
    if (fast_moves_has_open_choice(run)) {
        index = run->choices.items[run->first_choice].index;
    }
    if (index > run->final_index && index >= run->least_final_index) {
        run->final_index = index;
        run->wasted = 0;
    }
    // @else
    run->final_index = run->index;
    // @end
}

// @if trials
// `peeked` further tokens had a say in the trial.
static void fast_moves_open_choice(FastMoves *run, uint32_t trial, uint32_t peeked) {
    uint32_t newest_frame = run->shared + run->returns.count;
    Snapshot choice = {trial,      peeked,     run->moves.count, run->index,
                       run->frame, run->depth, newest_frame};
    PUSH(run->choices, choice);
}

// Whether a choice is open that was made since the routine of a frame began. One that ends at a cut
// counts as made inside the part before that cut.
static bool fast_moves_has_choice_within(const FastMoves *run, uint32_t frame) {
    if (!fast_moves_has_open_choice(run)) {
        return false;
    }
    Snapshot latest = LAST(run->choices);
    return latest.newest_frame + run->tables->trial_frames[latest.trial] >= frame;
}

// Before a return. Returns false if the way ends here.
static bool fast_moves_pass_cut(FastMoves *run, uint32_t cut) {
    fast_moves_note_reach(run);
    if (cut == CUT_REJECTS) {
        return !fast_moves_has_choice_within(run, run->frame);
    }
    uint32_t scope = run->frame;
    for (uint32_t i = CUT_CLOSES; i < cut; i++) {
        scope = fast_moves_frame_below(run, scope);
    }
    while (fast_moves_has_choice_within(run, scope)) {
        DROP_LAST(run->choices);
    }
    if (!fast_moves_has_open_choice(run)) {
        run->watch.position = 0;
    }
    return true;
}

static bool fast_moves_may_go_back(const FastMoves *run) {
    uint64_t tokens = run->reach - run->final_index;
    return fast_moves_has_open_choice(run) && run->wasted <= FREE_WASTE + tokens * WASTE_PER_TOKEN;
}

// Goes back to the latest choice, and returns it.
static Snapshot fast_moves_go_back(FastMoves *run) {
    Snapshot latest = LAST(run->choices);
    DROP_LAST(run->choices);
    run->wasted += run->moves.count - latest.position + 1;
    if (run->reach > latest.index + run->window) {
        run->least_final_index = run->reach - 1;
    }
    if (run->watch.position > latest.position) {
        run->watch.position = 0;
    }
    TRUNCATE(run->moves, latest.position);
    TRUNCATE(run->returns, latest.newest_frame - run->shared);
    TRUNCATE(run->frames_below, latest.newest_frame - run->shared);
    TRUNCATE(run->tops, latest.index);
    run->frame = latest.frame;
    run->depth = latest.depth;
    run->index = latest.index;
    return latest;
}
// @end

#endif
