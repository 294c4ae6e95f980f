// A coded state calls those after it, which are all inlined. So a step is coded only if it closes
// no cycle and leads to little code. Any other step goes on by the tables.
#include "emit/fast/steps.h"
#include "emit/targets/rust/coded.h"

enum {
    MAX_SIZE = 200,       // Inlined states, in all.
    MAX_BRANCH_SIZE = 32, // Inlined states after one step.
    MIN_SHARE = 16,       // With less for each mode, none is coded.
};

#define UNDER_WAY UINT32_MAX

typedef struct Scans {
    Steps steps;
    uint32_t *sizes; // By state: how many are inlined with it, or 0 if it has no function.
    Value *states;
} Scans;

static uint32_t code_state(Scans *scans, uint32_t state, uint32_t budget);

// The bytes that lead from one state to another. A newline is left out, since it changes how the
// token's columns are counted.
static Value *describe_ranges(const Scans *scans, uint32_t state, uint32_t next) {
    Value *ranges = value_array(scans->steps.arena);
    Value *range = NULL;
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        if (byte == '\n' || steps_on_ascii(&scans->steps, state, byte) != next) {
            range = NULL;
            continue;
        }
        if (!range) {
            range = value_push(ranges, value_object(ranges->arena));
            value_set_integer(range, "low", byte);
        }
        value_set_integer(range, "high", byte);
    }
    return ranges;
}

// Whether the byte needs a branch that no lower byte has made. A newline has one of its own.
static bool begins_branch(const Scans *scans, uint32_t state, uint32_t byte) {
    uint32_t next = steps_on_ascii(&scans->steps, state, byte);
    if (next == 0 || byte == '\n') {
        return next != 0;
    }
    for (uint32_t lower = 0; lower < byte; lower++) {
        if (lower != '\n' && steps_on_ascii(&scans->steps, state, lower) == next) {
            return false;
        }
    }
    return next != state;
}

// Returns how much of the budget the branch takes.
static uint32_t describe_branch(Scans *scans, Value *branch, uint32_t state, uint32_t byte,
                                uint32_t budget) {
    uint32_t next = steps_on_ascii(&scans->steps, state, byte);
    uint32_t size = code_state(scans, next, budget < MAX_BRANCH_SIZE ? budget : MAX_BRANCH_SIZE);
    value_set_bool(branch, "is_newline", byte == '\n');
    value_set(branch, "ranges", describe_ranges(scans, state, next));
    value_set_integer(branch, "next", next);
    value_set_bool(branch, "is_coded", size > 0);
    return size;
}

static Value *describe_state(const Scans *scans, uint32_t state) {
    const Tables *tables = scans->steps.tables;
    uint32_t kind = tables->scan_back.items[state] == 0 ? tables->scan_accept.items[state] : 0;
    Value *item = value_object(scans->steps.arena);
    value_set_integer(item, "number", state);
    value_set_integer(item, "kind", kind);
    value_set_bool(item, "is_skip", tables->token_flags.items[kind] & FLAG_SKIP);
    value_set_bool(item, "is_last", kind != 0 && tables->scan_is_last.items[state]);
    value_set_bool(item, "takes_wide", steps_on_wide(&scans->steps, state) != 0);
    value_set(item, "run", describe_ranges(scans, state, state));
    return item;
}

// Returns the size of the state's function, or 0 if it has none within the budget. The budget
// shrinks with each level, which bounds the recursion.
static uint32_t code_state(Scans *scans, uint32_t state, uint32_t budget) {
    if (state == 0 || budget == 0 || scans->sizes[state] != 0) {
        return scans->sizes[state] <= budget ? scans->sizes[state] : 0;
    }
    Value *item = value_push(scans->states, describe_state(scans, state));
    Value *branches = value_set(item, "branches", value_array(item->arena));
    uint32_t size = 1;
    scans->sizes[state] = UNDER_WAY;
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        if (begins_branch(scans, state, byte)) {
            Value *branch = value_push(branches, value_object(item->arena));
            size += describe_branch(scans, branch, state, byte, budget - size);
        }
    }
    scans->sizes[state] = size;
    return size;
}

void rust_describe_scans(Value *values, const Tables *tables) {
    Arena *arena = values->arena;
    Scans scans = {steps_new(arena, tables),
                   ARENA_ARRAY(arena, uint32_t, tables->scan_accept.count),
                   value_set(values, "scan_states", value_array(arena))};
    Value *starts = value_set(values, "scan_starts", value_array(arena));
    uint32_t share = MAX_SIZE / (uint32_t)tables_variant_count(tables);
    for (size_t mode = 0; mode < tables_variant_count(tables); mode++) {
        uint32_t state = tables->mode_start.items[mode];
        if (share >= MIN_SHARE && code_state(&scans, state, share) > 0) {
            Value *start = value_push(starts, value_object(arena));
            value_set_integer(start, "mode", (int64_t)mode);
            value_set_integer(start, "state", state);
        }
    }
}
