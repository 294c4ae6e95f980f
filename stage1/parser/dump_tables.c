// `debug lowering`: each state's moves.
#include "parser/parser.h"

static void dump_step(Text *out, const Tables *tables, uint32_t step) {
    static const char *const verbs[] = {
        [STEP_ENTER] = "enter", [STEP_EXIT] = "exit",        [STEP_TOKEN] = "take",
        [STEP_WRAP] = "wrap",   [STEP_ENTER_LEFT] = "enter", [STEP_EXIT_LEFT] = "exit",
    };
    uint32_t tag = tables->step_tag.items[step];
    uint32_t label = tables->step_label.items[step];
    text_add_format(out, " %s ", verbs[tag]);
    if (label != 0) {
        text_add_format(out, "%s:", tables->label_names.items[label]);
    }
    const char *rule = tables->rule_names.items[tables->step_rule.items[step]];
    text_add_format(out, "%s,", tag == STEP_TOKEN ? "it" : rule);
}

static void dump_move(Text *out, const Tables *tables, uint32_t move) {
    uint32_t type = tables->move_type.items[move];
    for (uint32_t i = tables->move_steps.items[move]; i < tables->move_steps.items[move + 1]; i++) {
        dump_step(out, tables, i);
    }
    for (uint32_t i = tables->move_frames.items[move]; i < tables->move_frames.items[move + 1];
         i++) {
        text_add_format(out, " push %u,", tables->frames.items[i]);
    }
    if (type == MOVE_FAIL || type == MOVE_RETURN) {
        text_add(out, type == MOVE_FAIL ? " fail" : " return");
    } else {
        text_add_format(out, " go to %u", tables->move_next.items[move]);
    }
}

static void dump_choice(Text *out, const Tables *tables, uint32_t choice) {
    for (; choice % CHOICE_TYPES == CHOICE_TRIAL;
         choice = tables->trial_else.items[choice / CHOICE_TYPES]) {
        bool has_cut = tables->trial_frames.items[choice / CHOICE_TYPES] > 0;
        text_add(out, has_cut ? " try up to a cut:" : " try:");
        dump_move(out, tables, tables->trial_move.items[choice / CHOICE_TYPES]);
        text_add(out, "; else");
    }
    if (choice % CHOICE_TYPES == CHOICE_LOOKAHEAD) {
        text_add_format(out, " lookahead %u", choice / CHOICE_TYPES);
    } else if (choice % CHOICE_TYPES == CHOICE_GAP) {
        text_add_format(out, " by the gap, in lookahead %u", choice / CHOICE_TYPES);
    } else {
        dump_move(out, tables, choice / CHOICE_TYPES);
    }
    text_add_char(out, '\n');
}

static void dump_row(Text *out, const Tables *tables, uint32_t row) {
    const uint32_t *choices = tables->choices.items + tables->state_choices.items[row];
    const uint32_t *end = tables->choices.items + tables->state_choices.items[row + 1];
    for (const uint32_t *choice = choices + 1; choice < end; choice++) {
        text_add_char(out, ' ');
        for (uint32_t token = 0; token < tables->token_count; token++) {
            if (tables_choice(tables, row, token) == *choice) {
                text_add_format(out, " %s", tables->token_names.items[token]);
            }
        }
        text_add_char(out, ':');
        dump_choice(out, tables, *choice);
    }
    if (choices[0] != 0) {
        text_add(out, choices + 1 < end ? "  else:" : "  always:");
        dump_choice(out, tables, choices[0]);
    }
}

void parser_dump_tables(Text *out, const Tables *tables) {
    for (size_t rule = 0; rule < tables->rule_names.count; rule++) {
        text_add_format(out, "%s begins in state %u\n", tables->rule_names.items[rule],
                        tables->rule_state.items[rule]);
    }
    for (uint32_t row = 0; row < tables->state_row.count; row++) {
        bool is_state = row < tables->state_count;
        uint32_t rule = is_state ? tables->state_rule.items[row] : 0;
        text_add_format(out, "%s %u%s%s\n", is_state ? "state" : "lookahead", row,
                        rule ? ", in " : "", rule ? tables->rule_names.items[rule - 1] : "");
        dump_row(out, tables, row);
    }
}
