// Several moves for one token, joined into one, so that no code has an effect before it is sure.
#ifndef PARSUNA_EMIT_FAST_ROUTE_H
#define PARSUNA_EMIT_FAST_ROUTE_H

#include <stdbool.h>

#include "parser/tables.h"

typedef enum RouteEnd {
    ROUTE_UNUSUAL, // An error, a trial, or something else that has no code.
    ROUTE_TAKE,    // The parser goes on in the state `next`.
    ROUTE_RETURN,  // It pops a frame that was there before the route.
    ROUTE_LOOK,    // The row `next` chooses how the route goes on.
} RouteEnd;

// A zeroed route is where each begins. Its lists are shared, and never changed.
typedef struct Route {
    RouteEnd end;
    uint32_t next;
    Numbers steps; // Indexes in the tables of steps.
    Numbers frames;
    bool has_looked; // Since its latest move.
} Route;

// Goes on with a choice, and then as far as the token alone decides.
Route route_follow(Arena *arena, const Tables *tables, Route route, uint32_t choice, uint32_t kind);

// The route that begins in a state.
Route route_from(Arena *arena, const Tables *tables, uint32_t state, uint32_t kind);

// How many of its steps come before the skips: all, unless it takes the token.
size_t route_steps_before_skips(const Tables *tables, Route route);

#endif
