// The frames of a search. They outlive their routines, and keep each place at which one ended, so
// that the same call at the same token need not be run again.
#ifndef PSN_ENGINE_CALLS_H_INCLUDED
#define PSN_ENGINE_CALLS_H_INCLUDED

#include "codes.h"
#include "subset.h"

// What a frame's list of ends is good for.
enum {
    ENDS_GROWING = 0,
    ENDS_COMPLETE = 1,
    // A cut inside its routine closes choices outside, which a list of ends cannot do.
    ENDS_CUTTING = 2,
    // A later cut closed a choice inside its routine, so some ends may be missing.
    ENDS_CUT_OFF = 3,
};

typedef struct {
    // The state to return to, and the frame that is on top there.
    uint32_t state, below;
    // The way up to the move that pushed it, and the first frame of that move.
    uint32_t way, first_of_move;
} Call;

// A place at which a routine returned.
typedef struct {
    uint32_t way, index;
    // The end that was found before it, plus 1.
    uint32_t previous;
} CallEnd;

// The frames from 1 to `shared` are those of the parser's own stack. The others come after them.
typedef struct {
    uint32_t shared;
    // By frame, less `shared` and 1. An end is given plus 1.
    ARRAY_OF(Call) frames;
    Numbers uses, latest_ends;
    ARRAY_OF(CallEnd) ends;
    // The frames that were pushed along the present way.
    Numbers along_way;
} Calls;

static void calls_reset(Calls *calls, uint32_t shared) {
    calls->shared = shared;
    CLEAR(calls->frames);
    CLEAR(calls->uses);
    CLEAR(calls->latest_ends);
    CLEAR(calls->ends);
    CLEAR(calls->along_way);
}

static uint32_t calls_newest(const Calls *calls) {
    return calls->shared + calls->frames.count;
}

// Returns the new frame.
static uint32_t calls_push(Calls *calls, Call call) {
    PUSH(calls->uses, ENDS_GROWING);
    PUSH(calls->latest_ends, 0);
    if (calls->uses.count > calls->frames.count && calls->latest_ends.count > calls->frames.count) {
        PUSH(calls->frames, call);
    }
    PUSH(calls->along_way, calls_newest(calls));
    return calls_newest(calls);
}

// Under the last frame lies frame 0, which returns to the end of input.
static Call calls_at(const Calls *calls, const Numbers *stack, uint32_t frame) {
    if (frame > calls->shared) {
        return calls->frames.items[frame - calls->shared - 1];
    }
    if (frame == 0) {
        Call bottom = {STATE_END, 0, 0, 0};
        return bottom;
    }
    Call real = {stack->items[frame - 1], frame - 1, 0, frame};
    return real;
}

// Nothing is known of the parser's own frames.
static uint32_t calls_use_of(const Calls *calls, uint32_t frame) {
    if (frame <= calls->shared) {
        return ENDS_CUT_OFF;
    }
    return calls->uses.items[frame - calls->shared - 1];
}

// A use only ever gets worse.
static void calls_set_use(Calls *calls, uint32_t frame, uint32_t worse) {
    if (calls_use_of(calls, frame) < worse) {
        calls->uses.items[frame - calls->shared - 1] = worse;
    }
}

static uint32_t calls_latest_end(const Calls *calls, uint32_t frame) {
    return calls->latest_ends.items[frame - calls->shared - 1];
}

static void calls_add_end(Calls *calls, uint32_t frame, uint32_t way, uint32_t index) {
    CallEnd end = {way, index, calls_latest_end(calls, frame)};
    PUSH(calls->ends, end);
    calls->latest_ends.items[frame - calls->shared - 1] = calls->ends.count;
}

// The search has gone back to when this frame was the newest, so it has tried all in later ones.
static void calls_complete_after(Calls *calls, uint32_t newest) {
    while (calls->along_way.count > 0 && LAST(calls->along_way) > newest) {
        calls_set_use(calls, LAST(calls->along_way), ENDS_COMPLETE);
        DROP_LAST(calls->along_way);
    }
}

// A choice that was made with `top` on top is closed by a cut of the frame `scope`.
static void calls_cut_off(Calls *calls, const Numbers *stack, uint32_t top, uint32_t scope) {
    uint32_t frame = top;
    while (frame > scope && calls_use_of(calls, frame) != ENDS_CUT_OFF) {
        calls_set_use(calls, frame, ENDS_CUT_OFF);
        frame = calls_at(calls, stack, frame).below;
    }
}

// Marks the frames that a cut reaches out of, and returns the one whose choices it closes. A cut
// with no reach closes the choice that led to it, which is older than all frames of that move.
static uint32_t calls_pass_cut(Calls *calls, const Numbers *stack, uint32_t top, uint32_t reach) {
    uint32_t scope = top;
    for (uint32_t i = 0; i < reach; i++) {
        calls_set_use(calls, scope, ENDS_CUTTING);
        scope = calls_at(calls, stack, scope).below;
    }
    if (reach == 0) {
        uint32_t first = calls_at(calls, stack, top).first_of_move;
        for (uint32_t frame = first; frame < top + 1; frame++) {
            calls_set_use(calls, frame, ENDS_CUTTING);
        }
    }
    return scope;
}

#endif
