#include "emit/fast/fast.h"

#include "emit/fast/coder.h"

// The first that fits is used. With none, the fast path takes its moves from the tables.
static const CodingStyle styles[] = {
    {.most_scan_nodes = SIZE_MAX, .shares_code = false, .most_states = 128, .most_bytes = 50000},
    {.most_scan_nodes = 8, .shares_code = true, .most_states = 1500, .most_bytes = 200000},
};

static StateCode write_states(Scanners *scanners, const Tables *tables) {
    Arena *arena = scanners->steps.arena;
    Flow flow = {0};
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        if (tables->state_count > styles[i].most_states) {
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

void fast_path_describe(Value *values, const Tables *tables) {
    Scanners *scanners = scanners_build(values->arena, tables);
    StateCode code = write_states(scanners, tables);
    value_set_string(values, "state_code", code.text);
    scanners_describe(scanners, values);
    value_set_integer(values, "most_steps", longest_stretch(tables->move_steps, code.most_steps));
    value_set_integer(values, "most_frames",
                      longest_stretch(tables->move_frames, code.most_frames + !code.most_frames));
    value_set_integer(values, "most_mode_pushes", longest_stretch(tables->token_pushes, 0));
}
