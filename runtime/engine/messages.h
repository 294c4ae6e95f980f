// What Errors say.
#ifndef PSN_ENGINE_MESSAGES_H_INCLUDED
#define PSN_ENGINE_MESSAGES_H_INCLUDED

#include "repair_tree.h"

// So many things that could come are named.
enum {
    MAX_LISTED = 4,
};

// By status.
static const char *const STOP_MESSAGES[] = {
    "",
    "the input is nested deeper than max_depth",
    "more input is held back than max_buffer_bytes",
    "the input could not be read",
    "out of memory",
    "the input is UTF-16 or UTF-32, not UTF-8",
    "start_mode is not a mode of this grammar",
};

static const char *const HEX_DIGITS[] = {
    "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "A", "B", "C", "D", "E", "F",
};

static void output_say(Output *output, const char *words) {
    PUSH(output->words, words);
}

static void output_say_expected(Output *output, uint32_t phrase) {
    output_say(output, "expected ");
    output_say(output, output->tables->phrases[phrase]);
}

static void output_say_cause(Output *output, uint32_t cause) {
    uint32_t subject = cause / CAUSE_TYPES;
    if (cause % CAUSE_TYPES == CAUSE_STRAY_BYTE) {
        output_say(output, "byte 0x");
        output_say(output, HEX_DIGITS[subject / 16]);
        output_say(output, HEX_DIGITS[subject % 16]);
        output_say(output, " is not UTF-8");
    } else if (cause % CAUSE_TYPES == CAUSE_UNCLOSED) {
        output_say(output, output->tables->token_names[subject]);
        output_say(output, " is never closed");
    } else {
        output_say(output, "malformed ");
        output_say(output, output->tables->token_names[subject]);
    }
}

// What could come in the place of a token.
typedef struct {
    const Tables *tables;
    Numbers phrases;
} Expected;

static void expected_add(Expected *expected, uint32_t phrase) {
    for (uint32_t i = 0; i < expected->phrases.count; i++) {
        if (expected->phrases.items[i] == phrase) {
            return;
        }
    }
    PUSH(expected->phrases, phrase);
}

static void expected_add_state(Expected *expected, uint32_t state) {
    const Tables *tables = expected->tables;
    for (uint32_t i = tables->state_expects[state]; i < tables->state_expects[state + 1]; i++) {
        expected_add(expected, tables->expected_phrases[i]);
    }
}

// What the first rule that cannot end wants, and, if the list stays short, the rule inside it.
static void expected_gather(Expected *expected, const RepairTree *tree, uint32_t outermost) {
    uint32_t count = tree->open_states.count;
    CLEAR(expected->phrases);
    if (count > 1) {
        expected_add_state(expected, tree->open_states.items[count - 2].state);
    }
    bool has_own =
        expected->tables->state_expects[outermost] < expected->tables->state_expects[outermost + 1];
    expected_add_state(expected, outermost);
    if (expected->phrases.count > MAX_LISTED && has_own) {
        CLEAR(expected->phrases);
        expected_add_state(expected, outermost);
    }
}

static void expected_say(const Expected *expected, Output *output) {
    uint32_t count = expected->phrases.count;
    for (uint32_t i = 0; i < LEAST(count, MAX_LISTED); i++) {
        if (i == 0) {
            output_say(output, "expected ");
        } else if (i + 1 == count) {
            output_say(output, " or ");
        } else {
            output_say(output, ", ");
        }
        output_say(output, expected->tables->phrases[expected->phrases.items[i]]);
    }
    if (count > MAX_LISTED) {
        output_say(output, ", ...");
    }
}

#endif
