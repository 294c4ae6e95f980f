#include "emit/fast/fast.h"

#include "emit/fast/coder.h"
#include "emit/fast/scripts.h"

// The first that fits is used. With none, the fast path takes its moves from the tables.
static const CodingStyle styles[] = {
    {.most_scan_nodes = SIZE_MAX, .shares_code = false, .most_states = 128, .most_bytes = 50000},
    {.most_scan_nodes = 8, .shares_code = true, .most_states = 1500, .most_bytes = 200000},
};

static StateCode write_states(Scanners *scanners, const Tables *tables) {
    Arena *arena = scanners->steps.arena;
    Flow flow = {0};
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        // Coded states do not follow the lexer's context.
        if (tables->state_count > styles[i].most_states || tables_have_contexts(tables)) {
            continue;
        }
        flow = flow.returns ? flow : flow_analyze(arena, tables);
        StateCode code = coder_write(scanners, &flow, styles[i]);
        if (code.text) {
            return code;
        }
        scanners->sets = (ByteSets){{.arena = arena}};
    }
    return (StateCode){0};
}

// The most entries that one owner has in a table of starts.
static int64_t longest_stretch(Numbers starts, size_t at_least) {
    size_t longest = at_least;
    for (size_t i = 1; i < starts.count; i++) {
        uint32_t length = starts.items[i] - starts.items[i - 1];
        longest = length > longest ? length : longest;
    }
    return (int64_t)longest;
}

static bool has_lookahead_states(const Tables *tables) {
    return tables->state_row.count > tables->state_count;
}

// In a simple grammar the coded states leave so few tokens that the engine can take them all. It
// then has no use for a scanner of all tokens, nor for moves by table.
static bool needs_scanners(const Scanners *scanners, const Tables *tables, StateCode code) {
    bool has_simple_lexer =
        !tables_have_modes(tables) && !scanners->graphs[0].words && tables->range_class.count == 1;
    bool has_simple_choices = !has_lookahead_states(tables) && tables->trial_state.count == 0;
    return !code.text || code.calls_scanner || !has_simple_lexer || !has_simple_choices;
}

void fast_path_describe(Value *values, const Tables *tables) {
    Scanners *scanners = scanners_build(values->arena, tables);
    StateCode code = write_states(scanners, tables);
    value_set_string(values, "state_code", code.text);
    if (!code.text) {
        scripts_describe(values, tables);
    }
    value_set_bool(values, "peeks", has_lookahead_states(tables));
    if (needs_scanners(scanners, tables, code)) {
        scanners_describe(scanners, values);
    } else {
        value_set_bool(values, "scanners", false);
        value_set_bool(values, "keywords", false);
        value_set_bool(values, "wide_runs", false);
    }
    byte_sets_describe(&scanners->sets, values);
    value_set_integer(values, "most_steps", longest_stretch(tables->move_steps, code.most_steps));
    value_set_integer(values, "most_frames",
                      longest_stretch(tables->move_frames, code.most_frames + !code.most_frames));
    value_set_integer(values, "most_mode_pops", numbers_largest(tables->token_pops));
    value_set_integer(values, "most_mode_pushes", longest_stretch(tables->token_pushes, 0));
}
