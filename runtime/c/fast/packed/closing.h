// Finds the choices that the window has surely closed. A run ends by going back to the oldest other
// one, so that it leaves no open choice, and only events that are final.
#ifndef PSN_FAST_PACKED_CLOSING_H_INCLUDED
#define PSN_FAST_PACKED_CLOSING_H_INCLUDED

#include "open_choices.h"

#define NOT_ENDED UINT32_MAX

// Whether the parser is out of the choice's alternative if it is in this state, at this depth.
ALWAYS_INLINE bool is_outside(const Choice *choice, uint32_t depth, uint32_t state) {
    uint32_t nesting = grammar_tables.trial_nesting[choice->trial];
    return depth < choice->at_trial.depth ||
           (depth == choice->at_trial.depth && grammar_tables.state_nesting[state] < nesting);
}

// Whether the next choice is made in the same routine, and not within the alternative.
static bool is_followed_outside(const RunMemory *memory, const Choice *choice, const Snapshot *by) {
    const Choice *next = choice + 1;
    if (choice == &LAST(memory->choices) || next->at_trial.token >= by->token) {
        return false;
    }
    uint32_t nesting = grammar_tables.trial_nesting[next->trial];
    return next->at_trial.depth == choice->at_trial.depth && nesting > 0 &&
           nesting <= grammar_tables.trial_nesting[choice->trial];
}

// If the choice's alternative had surely ended by a milestone, returns a change at which it had.
static uint32_t find_end(const RunMemory *memory, const Choice *choice, const Snapshot *by) {
    if (!by || choice->at_trial.token >= by->token) {
        return NOT_ENDED;
    }
    if (is_followed_outside(memory, choice, by)) {
        return choice->at_trial.change_count;
    }
    for (uint32_t i = choice->at_trial.change_count; i < by->change_count; i++) {
        const Change *change = &memory->changes.items[i];
        if (change->type == CHANGE_FRAME && is_outside(choice, change->index, change->value)) {
            return i;
        }
    }
    return is_outside(choice, by->depth, by->state) ? by->change_count : NOT_ENDED;
}

// The latest milestone that lies a window or more behind the parser, or NULL.
static const Snapshot *milestone_a_window_back(const Runner *runner) {
    const RunMemory *memory = runner->memory;
    uint32_t window = runner->machine->speculation.trail.window;
    uint32_t reached = token_index(runner, &runner->place);
    uint32_t count = memory->milestones.count;
    while (count > 0 && memory->milestones.items[count - 1].token + window > reached) {
        count--;
    }
    return count > 0 ? &memory->milestones.items[count - 1] : NULL;
}

// Returns the oldest choice that may still be needed, or NULL. Those before it stay closed.
static const Choice *close_old_choices(Runner *runner) {
    const RunMemory *memory = runner->memory;
    const Snapshot *by = milestone_a_window_back(runner);
    uint32_t outer_depth = 0; // Of the latest choice whose end was found.
    uint32_t outer_end = 0;
    for (; runner->first_choice < memory->choices.count; runner->first_choice++) {
        const Choice *choice = &memory->choices.items[runner->first_choice];
        if (may_be_blamed(runner, choice)) {
            return choice;
        }
        const Snapshot *made = &choice->at_trial;
        if (!choice->is_spent && (made->change_count >= outer_end || made->depth <= outer_depth)) {
            outer_end = find_end(memory, choice, by);
            outer_depth = made->depth;
        }
        if (outer_end == NOT_ENDED) {
            return choice;
        }
    }
    return NULL;
}

#endif
