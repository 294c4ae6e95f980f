// Stacks as they would be after some moves. The real one stays as it is, so there is nothing to
// take back after an error.
#ifndef PSN_ENGINE_OVERLAY_H_INCLUDED
#define PSN_ENGINE_OVERLAY_H_INCLUDED

#include "codes.h"
#include "subset.h"
// @if traits
#include "traits.h"
// @end

// @if trials
static uint32_t frames_of_move(const Tables *tables, uint32_t move) {
    return tables->move_frames[move + 1] - tables->move_frames[move];
}
// @end

// A stack that shares its bottom with a real one.
typedef struct {
    // How much of the real stack is left.
    uint32_t shared;
    // What lies on top of that.
    Numbers own;
} Overlay;

static void overlay_reset(Overlay *overlay, uint32_t shared) {
    overlay->shared = shared;
    CLEAR(overlay->own);
}

static void overlay_copy_from(Overlay *overlay, const Overlay *other) {
    overlay_reset(overlay, other->shared);
    for (uint32_t i = 0; i < other->own.count; i++) {
        PUSH(overlay->own, other->own.items[i]);
    }
}

static uint32_t overlay_depth(const Overlay *overlay) {
    return overlay->shared + overlay->own.count;
}

// An empty stack gives 0, which is the default mode, and the state at the end.
static uint32_t overlay_top(const Overlay *overlay, const Numbers *real) {
    if (overlay->own.count > 0) {
        return LAST(overlay->own);
    }
    if (overlay->shared > 0) {
        return real->items[overlay->shared - 1];
    }
    return 0;
}

static void overlay_pop(Overlay *overlay) {
    if (overlay->own.count > 0) {
        DROP_LAST(overlay->own);
    } else if (overlay->shared > 0) {
        overlay->shared--;
    }
}

static void overlay_push_frames(Overlay *overlay, const Tables *tables, uint32_t move) {
    for (uint32_t i = tables->move_frames[move]; i < tables->move_frames[move + 1]; i++) {
        PUSH(overlay->own, tables->frames[i]);
    }
}

// @if modes
// How many of so many modes a token pops.
static uint32_t count_pops(const Tables *tables, uint32_t kind, uint32_t depth) {
    // @if mode_floor
    if (!has_trait(tables, kind, TRAIT_REPLACES)) {
        return LEAST(depth - tables->mode_floor[0], tables->token_pops[kind]);
    }
    // @end
    return LEAST(depth, tables->token_pops[kind]);
}

// @if empty_skips
// The skip with no text by which the lexer leaves a mode that is the top of so many, or 0. One that
// only pops cannot leave the bottom, where `mode` may have put any mode.
static uint32_t empty_skip_in(const Tables *tables, uint32_t mode, uint32_t depth) {
    uint32_t kind = tables->mode_empty_skip[mode];
    if (tables->token_pushes[kind] == tables->token_pushes[kind + 1] &&
        count_pops(tables, kind, depth) == 0) {
        return 0;
    }
    return kind;
}
// @end

static void overlay_apply_mode_actions(Overlay *overlay, const Tables *tables, uint32_t kind) {
    uint32_t pops = count_pops(tables, kind, overlay_depth(overlay));
    for (uint32_t i = 0; i < pops; i++) {
        overlay_pop(overlay);
    }
    for (uint32_t i = tables->token_pushes[kind]; i < tables->token_pushes[kind + 1]; i++) {
        PUSH(overlay->own, tables->pushed_modes[i]);
    }
}
// @end

// Where a parser would be: a state, and the states to return to.
typedef struct {
    uint32_t state;
    Overlay stack;
} Configuration;

static void configuration_copy_from(Configuration *configuration, const Configuration *other) {
    configuration->state = other->state;
    overlay_copy_from(&configuration->stack, &other->stack);
}

static void configuration_follow(Configuration *configuration, const Tables *tables,
                                 const Numbers *real, uint32_t move) {
    if (tables->move_type[move] == MOVE_RETURN) {
        configuration->state = overlay_top(&configuration->stack, real);
        overlay_pop(&configuration->stack);
    } else {
        configuration->state = tables->move_next[move];
        overlay_push_frames(&configuration->stack, tables, move);
    }
}

#endif
