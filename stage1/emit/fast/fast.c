#include "emit/fast/fast.h"

#include "emit/fast/coder.h"
#include "emit/fast/packed_moves.h"

// The first that fits is used. With none, the fast path has only packed moves.
static const CodingStyle styles[] = {
    {.most_scan_nodes = SIZE_MAX, .shares_code = false, .most_states = 128, .most_bytes = 50000},
    {.most_scan_nodes = 8, .shares_code = true, .most_states = 1500, .most_bytes = 200000},
};

static StateCode write_states(Arena *arena, const Tables *tables, Scanners **scanners) {
    Flow flow = {0};
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        // Coded states do not follow the lexer's context.
        if (tables->state_count > styles[i].most_states || tables_have_contexts(tables)) {
            continue;
        }
        if (!*scanners) {
            flow = flow_analyze(arena, tables);
            *scanners = scanners_build(arena, tables, false);
        }
        StateCode code = coder_write(*scanners, &flow, styles[i]);
        if (code.text) {
            return code;
        }
        (*scanners)->sets = (ByteSets){{.arena = arena}};
    }
    return (StateCode){0};
}

static size_t larger_of(size_t one, size_t other) {
    return one > other ? one : other;
}

// What one move or token can do at most.
static void describe_bounds(Value *values, const Tables *tables, PackedMoves moves,
                            StateCode code) {
    size_t steps = code.most_steps;
    size_t frames = larger_of(code.most_frames, 1);
    for (size_t i = 0; i < moves.count; i++) {
        steps = larger_of(steps, moves.items[i].steps.count);
        frames = larger_of(frames, moves.items[i].frames.count);
    }
    size_t pushes = 0;
    for (size_t i = 1; i < tables->token_pushes.count; i++) {
        pushes =
            larger_of(pushes, tables->token_pushes.items[i] - tables->token_pushes.items[i - 1]);
    }
    value_set_integer(values, "most_steps", (int64_t)steps);
    value_set_integer(values, "most_frames", (int64_t)frames);
    value_set_bool(values, "mode_actions", pushes > 0 || numbers_largest(tables->token_pops) > 0);
    value_set_integer(values, "most_mode_pushes", (int64_t)pushes);
}

static bool has_lookahead_states(const Tables *tables) {
    return tables->state_row.count > tables->state_count;
}

// In a simple grammar the coded states leave so few tokens that the engine can take them all. It
// then has no use for a scanner of all tokens, nor for packed moves.
static bool needs_scanners(const Scanners *scanners, const Tables *tables, StateCode code) {
    bool has_simple_lexer =
        !tables_have_modes(tables) && !scanners->graphs[0].words && tables->range_class.count == 1;
    bool has_simple_choices = !has_lookahead_states(tables) && tables->trial_state.count == 0;
    return !code.text || code.calls_scanner || !has_simple_lexer || !has_simple_choices;
}

// The end of input, a lex failure, and tokens that change the mode or are contested.
static void describe_tokens(Value *values, const Tables *tables) {
    Numbers needs_care = {0};
    for (uint32_t kind = 0; kind <= tables->token_count; kind++) {
        numbers_push(values->arena, &needs_care,
                     kind == KIND_EOF || kind == tables->token_count ||
                         (tables->token_flags.items[kind] & FLAG_MODAL) ||
                         (tables->token_traits.items[kind] & TRAIT_CONTESTED));
    }
    value_set(values, "token_needs_care", value_numbers(values->arena, needs_care));
}

void fast_path_describe(Value *values, const Tables *tables) {
    Scanners *scanners = NULL;
    StateCode code = write_states(values->arena, tables, &scanners);
    scanners = code.text ? scanners : scanners_build(values->arena, tables, true);
    value_set_string(values, "state_code", code.text);
    PackedMoves moves = packed_moves_of_tables(values->arena, tables);
    value_set_bool(values, "has_entries", false);
    if (!code.text) {
        moves = packed_entries_describe(values, tables, moves);
    }
    value_set_bool(values, "peeks", has_lookahead_states(tables));
    if (needs_scanners(scanners, tables, code)) {
        scanners_describe(scanners, values, !code.text);
        packed_moves_describe(values, tables, moves);
        describe_tokens(values, tables);
    } else {
        value_set_bool(values, "scanners", false);
        value_set_bool(values, "keywords", false);
        value_set_bool(values, "wide_runs", false);
    }
    byte_sets_describe(&scanners->sets, values);
    describe_bounds(values, tables, moves, code);
}
