// What Errors say.
#ifndef PSN_ENGINE_MESSAGES_H_INCLUDED
#define PSN_ENGINE_MESSAGES_H_INCLUDED

#include "repair_tree.h"

// By status.
static const char *const STOP_MESSAGES[] = {
    "",
    "the input is nested deeper than max_depth",
    "more input is held back than max_buffer_bytes",
    "the input could not be read",
    "out of memory",
    "the input is UTF-16 or UTF-32, not UTF-8",
    "start_mode is not a mode of this grammar",
    "the input can be read in too many ways",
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
    bool is_complete;
} Expected;

static void expected_add(Expected *expected, uint32_t phrase) {
    for (uint32_t i = 0; i < expected->phrases.count; i++) {
        if (expected->phrases.items[i] == phrase) {
            return;
        }
    }
    PUSH(expected->phrases, phrase);
}

// Lists what the open states take, from the one at `first` outwards.
static void expected_list(Expected *expected, const RepairTree *tree, uint32_t first) {
    const Tables *tables = expected->tables;
    CLEAR(expected->phrases);
    for (uint32_t i = first; i < tree->open_states.count; i++) {
        uint32_t state = tree->open_states.items[i].state;
        for (uint32_t j = tables->state_expects[state]; j < tables->state_expects[state + 1]; j++) {
            expected_add(expected, tables->expected_phrases[j]);
        }
    }
}

// If the list is too long, the innermost rules are left out: they only offer to go on with what is
// already whole.
static void expected_gather(Expected *expected, const RepairTree *tree) {
    expected_list(expected, tree, 0);
    expected->is_complete = expected->phrases.count <= MAX_LISTED;
    for (uint32_t first = 1; first < tree->open_states.count; first++) {
        if (expected->phrases.count <= MAX_LISTED) {
            return;
        }
        expected_list(expected, tree, first);
        if (expected->phrases.count == 0) {
            expected_list(expected, tree, first - 1);
            return;
        }
    }
}

// @if trials
// Adds what the other ways to the token wait for, as far as the list has room.
static void expected_add_ways(Expected *expected, const Numbers *states) {
    const Tables *tables = expected->tables;
    uint32_t own = expected->phrases.count;
    for (uint32_t i = 0; i < states->count; i++) {
        uint32_t state = states->items[i];
        for (uint32_t j = tables->state_expects[state]; j < tables->state_expects[state + 1]; j++) {
            expected_add(expected, tables->expected_phrases[j]);
        }
        if (expected->phrases.count > MAX_LISTED) {
            TRUNCATE(expected->phrases, own);
            expected->is_complete = false;
            return;
        }
    }
}
// @end

static void expected_say(const Expected *expected, Output *output) {
    uint32_t count = LEAST(expected->phrases.count, MAX_LISTED);
    for (uint32_t i = 0; i < count; i++) {
        if (i == 0) {
            output_say(output, "expected ");
        } else if (i + 1 == count && expected->is_complete) {
            output_say(output, " or ");
        } else {
            output_say(output, ", ");
        }
        output_say(output, expected->tables->phrases[expected->phrases.items[i]]);
    }
    if (!expected->is_complete) {
        output_say(output, ", ...");
    }
}

#endif
