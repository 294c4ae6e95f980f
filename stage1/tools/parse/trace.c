#include "tools/parse/trace.h"

#include <inttypes.h>

#include "parser/tables.h"

static const char *const step_verbs[] = {
    [STEP_ENTER] = "enter",  [STEP_EXIT] = "exit",        [STEP_TOKEN] = "take",
    [STEP_WRAP] = "wrap in", [STEP_ENTER_LEFT] = "enter", [STEP_EXIT_LEFT] = "exit",
};

static const char *kind_name(const psn_Tables *tables, uint32_t kind) {
    return kind < tables->token_count ? tables->token_names[kind] : "?";
}

static void add_step(Text *out, const psn_Tables *tables, uint32_t step, uint32_t lookahead) {
    uint32_t tag = tables->step_tag[step];
    uint32_t label = tag == STEP_WRAP ? 0 : tables->step_label[step];
    const char *name = tag == STEP_TOKEN ? kind_name(tables, lookahead)
                                         : tables->rule_names[tables->step_rule[step]];
    text_add_format(out, "%s %s%s%s", step_verbs[tag], tables->label_names[label],
                    label != 0 ? ":" : "", name);
}

static void add_move(Text *out, const psn_Tables *tables, const psn_Trace *trace) {
    uint32_t first = tables->move_steps[trace->move];
    uint32_t end = tables->move_steps[trace->move + 1];
    if (first == end) {
        text_add(out, tables->move_type[trace->move] == MOVE_FAIL ? "error" : "go on");
    }
    for (uint32_t step = first; step < end; step++) {
        text_add(out, step > first ? ", " : "");
        add_step(out, tables, step, trace->kinds[0]);
    }
}

void trace_add(Text *out, const psn_Tables *tables, const psn_Trace *trace, psn_Pos pos) {
    uint32_t rule = tables->state_rule[trace->state];
    text_add_format(out, "%" PRIu32 ":%" PRIu32 " ", pos.line, pos.column);
    if (rule != 0) {
        text_add_format(out, "in %s, ", tables->rule_names[rule - 1]);
    }
    text_add(out, "on");
    for (size_t i = 0; i < trace->kind_count; i++) {
        text_add_format(out, " %s", kind_name(tables, trace->kinds[i]));
    }
    text_add(out, trace->has_speculated ? " and a speculation: " : ": ");
    add_move(out, tables, trace);
    text_add_char(out, '\n');
}
