// The fused moves of a small grammar, as the branches of a `match` on the state, then on the token.
#include "emit/targets/rust/coded.h"
#include "parser/fused_moves.h"

// Past these, rustc takes too long, and the tables of moves are nearly as quick.
enum {
    MAX_BRANCHES = 120,
    MAX_TOKENS = 100,
    MAX_ITEMS = 255, // As in runtime/rust/fast/buffers.rs.
};

typedef struct Branch {
    FusedMove fused;
    Numbers kinds;
} Branch;

typedef VEC(Branch) Branches;

typedef struct Describer {
    Arena *arena;
    const Tables *tables;
} Describer;

// All moves that are left to the engine are alike.
static FusedMove plain_move(const Describer *describer, uint32_t state, uint32_t kind) {
    FusedMove fused = fused_move_from(describer->arena, describer->tables, state, kind);
    bool is_plain = fused.end == FUSED_TAKE || fused.end == FUSED_RETURN;
    bool fits = fused.steps.count <= MAX_ITEMS && fused.frames.count <= MAX_ITEMS;
    return is_plain && fits ? fused : (FusedMove){0};
}

static Branch *branch_for(Arena *arena, Branches *branches, FusedMove fused) {
    for (size_t i = 0; i < branches->count; i++) {
        FusedMove other = branches->items[i].fused;
        if (other.end == fused.end && other.next == fused.next &&
            numbers_equal(other.steps, fused.steps) && numbers_equal(other.frames, fused.frames)) {
            return &branches->items[i];
        }
    }
    VEC_PUSH(arena, branches, ((Branch){.fused = fused}));
    return &VEC_LAST(branches);
}

// The branch that has the end of input comes first: it also stands for the tokens that no branch
// lists.
static Branches find_branches(const Describer *describer, uint32_t state) {
    Branches branches = {0};
    for (uint32_t kind = 0; kind < describer->tables->token_count; kind++) {
        if (!(describer->tables->token_flags.items[kind] & FLAG_SKIP)) {
            Branch *branch =
                branch_for(describer->arena, &branches, plain_move(describer, state, kind));
            VEC_PUSH(describer->arena, &branch->kinds, kind);
        }
    }
    return branches;
}

static Value *describe_step(const Describer *describer, uint32_t step) {
    uint32_t tag = describer->tables->step_tag.items[step];
    Value *item = value_object(describer->arena);
    value_set_bool(item, "is_enter", tag == STEP_ENTER || tag == STEP_ENTER_LEFT);
    value_set_bool(item, "is_exit", tag == STEP_EXIT || tag == STEP_EXIT_LEFT);
    value_set_bool(item, "is_token", tag == STEP_TOKEN);
    value_set_bool(item, "is_wrap", tag == STEP_WRAP);
    value_set_integer(item, "rule", describer->tables->step_rule.items[step]);
    value_set_integer(item, "label", describer->tables->step_label.items[step]);
    return item;
}

static void describe_steps(const Describer *describer, Value *item, FusedMove fused) {
    Value *before = value_set(item, "before", value_array(describer->arena));
    Value *after = value_set(item, "after", value_array(describer->arena));
    size_t split = tables_place_of_skips(describer->tables, fused.steps);
    for (size_t i = 0; i < fused.steps.count; i++) {
        uint32_t step = fused.steps.items[i];
        value_push(i < split ? before : after, describe_step(describer, step));
        if (describer->tables->step_tag.items[step] == STEP_TOKEN) {
            value_set_integer(item, "token_index", (int64_t)(i - split));
        }
    }
}

static Value *describe_branch(const Describer *describer, Branch branch) {
    Value *item = value_object(describer->arena);
    value_set(item, "kinds", value_numbers(describer->arena, branch.kinds));
    value_set(item, "frames", value_numbers(describer->arena, branch.fused.frames));
    value_set_integer(item, "next", branch.fused.next);
    value_set_bool(item, "takes", branch.fused.end == FUSED_TAKE);
    value_set_bool(item, "returns", branch.fused.end == FUSED_RETURN);
    describe_steps(describer, item, branch.fused);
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

// Returns the count of its branches.
static size_t describe_state(const Describer *describer, Value *item, uint32_t state) {
    Branches branches = find_branches(describer, state);
    Value *list = value_set(item, "branches", value_array(describer->arena));
    value_set_integer(item, "number", state);
    for (size_t i = branches.count; i-- > 0;) {
        value_push(list, describe_branch(describer, branches.items[i]));
    }
    return branches.count;
}

void rust_describe_moves(Value *values, const Tables *tables) {
    Arena *arena = values->arena;
    Describer describer = {arena, tables};
    Value *states = value_array(arena);
    // No lookahead state has code.
    bool may_fit = tables->token_count <= MAX_TOKENS && tables->lookahead <= 1;
    size_t branch_count = may_fit ? 0 : MAX_BRANCHES + 1;
    Numbers resting = resting_states(arena, tables);
    for (size_t i = 0; i < resting.count && branch_count <= MAX_BRANCHES; i++) {
        Value *item = value_push(states, value_object(arena));
        branch_count += describe_state(&describer, item, resting.items[i]);
    }
    value_set(values, "coded_states", branch_count <= MAX_BRANCHES ? states : value_array(arena));
}
