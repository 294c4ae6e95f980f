// The leaps of a small grammar, as the arms of a `match` on the state and then on the token.
#include "emit/targets/rust/coded.h"
#include "parser/fused_moves.h"

// Past these, rustc takes too long, and the tables of leaps are nearly as quick.
enum {
    MAX_ARMS = 120,
    MAX_TOKENS = 100,
    MAX_LEAP = 255, // As in runtime/rust/fast/lane.rs.
};

typedef struct Arm {
    FusedMove route;
    Numbers kinds;
} Arm;

typedef VEC(Arm) Arms;

typedef struct Leaps {
    Arena *arena;
    const Tables *tables;
} Leaps;

// All routes that are left to the engine are alike.
static FusedMove plain_route(const Leaps *leaps, uint32_t state, uint32_t kind) {
    FusedMove route = fused_move_from(leaps->arena, leaps->tables, state, kind);
    bool is_plain = route.end == FUSED_TAKE || route.end == FUSED_RETURN;
    bool fits = route.steps.count <= MAX_LEAP && route.frames.count <= MAX_LEAP;
    return is_plain && fits ? route : (FusedMove){0};
}

static Arm *arm_for(Arena *arena, Arms *arms, FusedMove route) {
    for (size_t i = 0; i < arms->count; i++) {
        FusedMove other = arms->items[i].route;
        if (other.end == route.end && other.next == route.next &&
            numbers_equal(other.steps, route.steps) && numbers_equal(other.frames, route.frames)) {
            return &arms->items[i];
        }
    }
    VEC_PUSH(arena, arms, ((Arm){.route = route}));
    return &VEC_LAST(arms);
}

// The arm that has the end of input comes first: it also stands for the tokens that no arm lists.
static Arms find_arms(const Leaps *leaps, uint32_t state) {
    Arms arms = {0};
    for (uint32_t kind = 0; kind < leaps->tables->token_count; kind++) {
        if (!(leaps->tables->token_flags.items[kind] & FLAG_SKIP)) {
            Arm *arm = arm_for(leaps->arena, &arms, plain_route(leaps, state, kind));
            VEC_PUSH(leaps->arena, &arm->kinds, kind);
        }
    }
    return arms;
}

static Value *describe_step(const Leaps *leaps, uint32_t step) {
    static const char *const tags[] = {
        [STEP_ENTER] = "Enter",          [STEP_EXIT] = "Exit",
        [STEP_TOKEN] = "Token",          [STEP_WRAP] = "Wrap",
        [STEP_ENTER_LEFT] = "EnterLeft", [STEP_EXIT_LEFT] = "ExitLeft",
    };
    Value *item = value_object(leaps->arena);
    value_set_string(item, "tag", tags[leaps->tables->step_tag.items[step]]);
    value_set_integer(item, "rule", leaps->tables->step_rule.items[step]);
    value_set_integer(item, "label", leaps->tables->step_label.items[step]);
    return item;
}

static void describe_steps(const Leaps *leaps, Value *item, FusedMove route) {
    Value *before = value_set(item, "before", value_array(leaps->arena));
    Value *after = value_set(item, "after", value_array(leaps->arena));
    size_t split = tables_place_of_skips(leaps->tables, route.steps);
    for (size_t i = 0; i < route.steps.count; i++) {
        uint32_t step = route.steps.items[i];
        value_push(i < split ? before : after, describe_step(leaps, step));
        if (leaps->tables->step_tag.items[step] == STEP_TOKEN) {
            value_set_integer(item, "token_index", (int64_t)(i - split));
        }
    }
}

static Value *describe_arm(const Leaps *leaps, Arm arm) {
    Value *item = value_object(leaps->arena);
    value_set(item, "kinds", value_numbers(leaps->arena, arm.kinds));
    value_set(item, "frames", value_numbers(leaps->arena, arm.route.frames));
    value_set_integer(item, "next", arm.route.next);
    value_set_bool(item, "takes", arm.route.end == FUSED_TAKE);
    value_set_bool(item, "returns", arm.route.end == FUSED_RETURN);
    describe_steps(leaps, item, arm.route);
    return item;
}

// Those that follow a token, and those that are returned to.
static Numbers resting_states(Arena *arena, const Tables *tables) {
    Numbers states = {0};
    numbers_append(arena, &states, tables->frames.items, tables->frames.count);
    for (size_t move = 0; move < tables->move_type.count; move++) {
        if (tables->move_type.items[move] == MOVE_TAKE) {
            numbers_push(arena, &states, tables->move_next.items[move]);
        }
    }
    numbers_sort_unique(&states);
    return states;
}

// Returns the count of its arms.
static size_t describe_state(const Leaps *leaps, Value *item, uint32_t state) {
    Arms arms = find_arms(leaps, state);
    Value *list = value_set(item, "arms", value_array(leaps->arena));
    value_set_integer(item, "number", state);
    for (size_t i = arms.count; i-- > 0;) {
        value_push(list, describe_arm(leaps, arms.items[i]));
    }
    return arms.count;
}

void rust_describe_leaps(Value *values, const Tables *tables) {
    Arena *arena = values->arena;
    Leaps leaps = {arena, tables};
    Value *states = value_array(arena);
    bool may_fit = tables->token_count <= MAX_TOKENS && tables->lookahead <= 1; // No look has code.
    size_t arm_count = may_fit ? 0 : MAX_ARMS + 1;
    Numbers resting = resting_states(arena, tables);
    for (size_t i = 0; i < resting.count && arm_count <= MAX_ARMS; i++) {
        Value *item = value_push(states, value_object(arena));
        arm_count += describe_state(&leaps, item, resting.items[i]);
    }
    value_set(values, "coded_states", arm_count <= MAX_ARMS ? states : value_array(arena));
}
