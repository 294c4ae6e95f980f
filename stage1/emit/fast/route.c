#include "emit/fast/route.h"

enum {
    MOST_MOVES = 32
};

static Route with_move(Arena *arena, const Tables *tables, Route route, uint32_t move) {
    Route longer = {.next = tables->move_next.items[move]};
    numbers_append(arena, &longer.steps, route.steps.items, route.steps.count);
    for (uint32_t step = tables->move_steps.items[move]; step < tables->move_steps.items[move + 1];
         step++) {
        numbers_push(arena, &longer.steps, step);
    }
    numbers_append(arena, &longer.frames, route.frames.items, route.frames.count);
    for (uint32_t i = tables->move_frames.items[move]; i < tables->move_frames.items[move + 1];
         i++) {
        numbers_push(arena, &longer.frames, tables->frames.items[i]);
    }
    return longer;
}

size_t route_steps_before_skips(const Tables *tables, Route route) {
    size_t place = 0;
    size_t open_rules = 0;
    for (size_t i = 0; i < route.steps.count; i++) {
        uint32_t tag = tables->step_tag.items[route.steps.items[i]];
        place = open_rules == 0 ? i : place;
        if (tag == STEP_TOKEN) {
            return place;
        }
        open_rules += tag == STEP_ENTER || tag == STEP_ENTER_LEFT;
        open_rules -= open_rules > 0 && (tag == STEP_EXIT || tag == STEP_EXIT_LEFT);
    }
    return route.steps.count;
}

// A wrap cannot be undone, so a route with one must take the token.
static Route ended(const Tables *tables, Route route, RouteEnd end) {
    route.end = end;
    for (size_t i = 0; end != ROUTE_TAKE && i < route.steps.count; i++) {
        if (tables->step_tag.items[route.steps.items[i]] == STEP_WRAP) {
            route.end = ROUTE_UNUSUAL;
        }
    }
    return route;
}

Route route_follow(Arena *arena, const Tables *tables, Route route, uint32_t choice,
                   uint32_t kind) {
    for (size_t moves = 0; moves < MOST_MOVES && choice % CHOICE_TYPES != CHOICE_TRY; moves++) {
        uint32_t index = choice / CHOICE_TYPES;
        if (choice % CHOICE_TYPES == CHOICE_LOOK) {
            route.end = ROUTE_LOOK;
            route.next = index;
            return route;
        }
        MoveType type = (MoveType)tables->move_type.items[index];
        if (type == MOVE_FAIL) {
            break;
        }
        route = with_move(arena, tables, route, index);
        if (type == MOVE_TAKE || (type == MOVE_RETURN && route.frames.count == 0)) {
            return ended(tables, route, type == MOVE_TAKE ? ROUTE_TAKE : ROUTE_RETURN);
        }
        choice =
            tables_choice(tables, type == MOVE_JUMP ? route.next : VEC_POP(&route.frames), kind);
    }
    return (Route){.end = ROUTE_UNUSUAL};
}

Route route_from(Arena *arena, const Tables *tables, uint32_t state, uint32_t kind) {
    return route_follow(arena, tables, (Route){0}, tables_choice(tables, state, kind), kind);
}
