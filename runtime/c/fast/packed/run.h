// A run of packed moves takes tokens, block by block, up to a place that is final.
#ifndef PSN_FAST_PACKED_RUN_H_INCLUDED
#define PSN_FAST_PACKED_RUN_H_INCLUDED

#include "moves.h"
#include "usual_moves.h"
// @if trials
#include "closing.h"
// @end

// In tokens. What lies after the oldest open choice is parsed again by the next run, so a run goes
// on until that is a small part of it.
enum {
    USUAL_RUN = 6000,
    LONGEST_RUN = 0x100000,
    RUN_PER_TOKEN_LOST = 8,
};

// The parser is just after this token, and there is no way back.
static void forget_past(Runner *runner, Token latest) {
    RunMemory *memory = runner->memory;
    latest.skips_end = 0;
    memory->tokens.items[0] = latest;
    // @if mode_actions
    CLEAR(memory->popped_modes);
    // @end
    keep_tokens(runner, 1);
    runner->place.token = memory->tokens.items + 1;
    runner->place.change = memory->changes.items;
    runner->now = runner->place;
    // @if contextual
    runner->latest_switch = 0;
    // @end
    // @if trials
    CLEAR(memory->choices);
    CLEAR(memory->milestones);
    forget_failures(&memory->failures);
    runner->first_choice = runner->frontier = runner->next_closing = 0;
    // @end
}

// One that is not lexed yet, or is contested, or needs more room.
static Progress take_unusual_token(Runner *runner) {
    if (!read_next_token(runner)) {
        return NEEDS_ENGINE;
    }
    return finish_token(runner, entry_for(runner->place.state, runner->place.token->kind));
}

// Lexes a block, and takes tokens until none is left that is lexed.
static Progress take_block(Runner *runner) {
    Progress progress = take_unusual_token(runner);
    while (progress == HAS_TAKEN && !is_unknown(runner->place.token->kind)) {
        Entry entry = NO_ENTRY;
        if (make_usual_moves(runner, &entry)) {
            progress = finish_token(runner, entry);
        } else if (!is_unknown(runner->place.token->kind)) {
            progress = take_unusual_token(runner);
        }
    }
    return progress;
}

// @if trials
// After a block. Returns whether a choice stays open. Looking for the ends of alternatives takes
// time, so that is done ever less often.
static bool keeps_choice_open(Runner *runner) {
    RunMemory *memory = runner->memory;
    uint32_t reached = token_index(runner, &runner->place);
    drop_spent_choices(runner);
    if (memory->choices.count > runner->first_choice && reached >= runner->next_closing) {
        runner->next_closing = reached + reached / (2 * RUN_PER_TOKEN_LOST);
        close_old_choices(runner);
    }
    return memory->choices.count > runner->first_choice;
}

// With a choice open: whether the run ends here.
static bool is_long_enough(const Runner *runner) {
    uint32_t reached = token_index(runner, &runner->place);
    uint32_t lost = reached - runner->memory->choices.items[runner->first_choice].at_trial.token;
    return reached >= LONGEST_RUN || (reached >= USUAL_RUN && lost <= reached / RUN_PER_TOKEN_LOST);
}
// @end

// With no choice open: whether the run ends here. Coded states are quicker, where there are any.
static bool has_done_enough(const Runner *runner) {
    // @if state_code
    return (void)runner, true;
    // @else
    return runner->place.out - runner->events >= BATCH_SIZE && runner->block_size == LONGEST_BLOCK;
    // @end
}

static Progress take_blocks(Runner *runner) {
    for (;;) {
        Progress progress = take_block(runner);
        if (progress != HAS_TAKEN) {
            return progress;
        }
        // @if trials
        if (keeps_choice_open(runner)) {
            PUSH(runner->memory->milestones, snapshot_of(runner, &runner->place));
            if (is_long_enough(runner)) {
                return HAS_TAKEN;
            }
            continue;
        }
        // @end
        if (has_done_enough(runner)) {
            return HAS_TAKEN;
        }
        forget_past(runner, runner->place.token[-1]);
    }
}

// The last place that is final.
static Snapshot last_final_place(Runner *runner, Progress progress) {
    (void)progress;
    // @if trials
    const Choice *oldest = progress == HAS_ENDED ? NULL : close_old_choices(runner);
    if (oldest) {
        return oldest->before_token;
    }
    // @end
    return snapshot_of(runner, &runner->place);
}

#endif
