// Events on their way out.
#ifndef PSN_ENGINE_OUTPUT_H_INCLUDED
#define PSN_ENGINE_OUTPUT_H_INCLUDED

#include "codes.h"
#include "host.h"

typedef struct {
    const Tables *tables;
    Events events;
    // The events before this index are final.
    uint32_t ready;
    // Where the events start, and where they end.
    uint64_t start, end;
    // The message of the next Error, and where its span ends.
    Strings words;
    uint64_t error_end;
    // @if layout
    // That of a faulty indentation, which may come first.
    Strings fault_words;
    // @end
    // @if left
    // The index of the Enter of each `@left` rule that is open after the events before `tracked`.
    Numbers nodes;
    uint32_t tracked;
    // Where the first of those starts, and the count of marks since then.
    uint64_t held_start;
    uint32_t wraps;
    // While wraps are unfolded: the end of each outermost rule with wraps that is still to come.
    // After those, 0 for each node that is being passed, and then the labels of its wraps, plus 1.
    // Where alternatives have names, each label follows the kind of its node.
    Numbers labels;
    // @end
} Output;

// The event begins where the one before it ends.
static void output_add(Output *output, uint32_t tag, uint32_t kind, uint32_t label, uint64_t end) {
    events_add(&output->events, tag, kind, label, output->end, end);
    output->end = end;
}

static void output_add_error(Output *output) {
    events_add_error(&output->events, &output->words, output->end, output->error_end);
    CLEAR(output->words);
}

// @if layout
// By fault.
static const char *const FAULT_MESSAGES[] = {
    "",
    "the indentation is another mix of tabs and spaces than that of the lines before",
    "the indentation matches no outer level",
    "unexpected indentation",
};

static void output_add_fault(Output *output, uint32_t fault) {
    PUSH(output->fault_words, FAULT_MESSAGES[fault]);
    events_add_error(&output->events, &output->fault_words, output->end, output->end);
    CLEAR(output->fault_words);
}
// @end

// The tag of the event for a step that is no token.
static uint32_t tag_of_step(uint32_t step_tag) {
    // @if left
    if (step_tag == STEP_WRAP) {
        return TAG_WRAP;
    }
    // @end
    // Steps that enter are even and those that exit are odd, as their tags are.
    return step_tag % 2;
}

// Adds the events of some steps, of which none is a token.
static inline void output_add_marks(Output *output, uint32_t first, uint32_t end) {
    const Tables *tables = output->tables;
    for (uint32_t step = first; step < end; step++) {
        events_add(&output->events, tag_of_step(tables->step_tag[step]), tables->step_rule[step],
                   tables->step_label[step], output->end, output->end);
    }
}

// The target has taken the final events, which end at this offset, off the front of its list.
static void output_retire(Output *output, uint64_t end) {
    // @if left
    output->tracked -= output->ready;
    if (output->ready > 0) {
        for (uint32_t i = 0; i < output->nodes.count; i++) {
            output->nodes.items[i] = output->nodes.items[i] - output->ready;
        }
    }
    // @end
    output->ready = 0;
    output->start = end;
}

#endif
