#include "emit/fast/fast.h"

#include "emit/fast/coder.h"

// A grammar with more is not worth a try.
enum {
    MOST_CODED_STATES = 1500
};

// The first that fits is used. With none, the fast path takes its moves from the tables.
static const CodingStyle styles[] = {
    {.most_fused_nodes = SIZE_MAX, .shares_code = false, .most_bytes = 50000},
    {.most_fused_nodes = 8, .shares_code = true, .most_bytes = 200000},
};

static StateCode write_states(Scanners *scanners, const Tables *tables) {
    if (tables->state_count > MOST_CODED_STATES) {
        return (StateCode){0};
    }
    Flow flow = flow_analyze(scanners->steps.arena, tables);
    StateCode code = {0};
    for (size_t i = 0; !code.text && i < COUNT_OF(styles); i++) {
        scanners->sets = (ByteSets){{.arena = scanners->steps.arena}};
        code = coder_write(scanners, &flow, styles[i]);
    }
    return code;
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
