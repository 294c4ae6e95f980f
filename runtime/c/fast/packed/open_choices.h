// The fast path's choices. It writes events and takes frames as always, and to go back is to
// restore a snapshot, and to go on from there with another alternative.
#ifndef PSN_FAST_PACKED_OPEN_CHOICES_H_INCLUDED
#define PSN_FAST_PACKED_OPEN_CHOICES_H_INCLUDED

#include "failures.h"
#include "tokens.h"
#include "undo.h"

// In events that are undone.
enum {
    HARMLESS_WASTE = 128,
    // So many more for each event that is kept, and the engine's search would be quicker.
    MOST_WASTE = 32768,
    WASTE_PER_EVENT = 32,
};

// Returns false if there is no memory.
ALWAYS_INLINE bool open_choice(Runner *runner) {
    if (!HAS_ROOM(runner->memory->choices, 1)) {
        return false;
    }
    Choice *choice = &runner->memory->choices.items[runner->memory->choices.count++];
    choice->before_token = snapshot_of(runner, &runner->place);
    choice->at_trial = snapshot_of(runner, &runner->now);
    choice->skips_index = runner->skips_index;
    choice->frontier = 0;
    choice->is_spent = false;
    return true;
}

// Turns a trial into the move of its alternative. Returns false if there is no memory.
ALWAYS_INLINE bool heed_trial(Runner *runner, Decision *decision) {
    if (form_of(decision->entry) != ENTRY_TRIAL) {
        if (decision->is_retry) {
            LAST(runner->memory->choices).is_spent = true;
        }
        return true;
    }
    if (!decision->is_retry && !open_choice(runner)) {
        return false;
    }
    Choice *choice = &LAST(runner->memory->choices);
    choice->trial = index_of(decision->entry);
    choice->peeked = decision->peeked;
    decision->entry = entry_to_try(choice->trial);
    return true;
}

// An error short of where a way of this choice has failed would be blamed on that way. So the
// engine would have to start from the choice, even if it is spent.
ALWAYS_INLINE bool may_be_blamed(const Runner *runner, const Choice *choice) {
    return token_index(runner, &runner->place) <= choice->frontier;
}

// Whether a change has left the stack with fewer frames than so many.
ALWAYS_INLINE bool returns_below(const Change *change, uint32_t depth) {
    return change->type == CHANGE_FRAME && change->index < depth;
}

// Whether a choice was made since the routine at this depth began. The changes from `*checked` on
// are known not to have left it.
ALWAYS_INLINE bool is_made_within(Runner *runner, const Choice *choice, uint32_t depth,
                                  const Change **checked) {
    uint32_t frames = choice->is_spent ? 0 : grammar_tables.trial_frames[choice->trial];
    if (choice->at_trial.depth + frames < depth) {
        return false;
    }
    const Change *first = runner->memory->changes.items + choice->at_trial.change_count;
    for (; *checked > first; --*checked) {
        runner->waste++;
        if (returns_below(*checked - 1, depth)) {
            return false;
        }
    }
    return true;
}

// Forgets the latest choices, as far as they are of no more use.
ALWAYS_INLINE void drop_spent_choices(Runner *runner) {
    RunMemory *memory = runner->memory;
    while (memory->choices.count > runner->first_choice && LAST(memory->choices).is_spent &&
           !may_be_blamed(runner, &LAST(memory->choices))) {
        DROP_LAST(memory->choices);
    }
}

// Before a return with a cut. Returns false if the way fails.
NEVER_INLINE bool pass_cut(Runner *runner, uint32_t cut) {
    Choice *choices = runner->memory->choices.items;
    const Change *checked = runner->now.change;
    uint32_t depth = (uint32_t)(runner->now.top - runner->stack);
    uint32_t scope = cut == CUT_REJECTS ? depth : depth + CUT_CLOSES - cut;
    for (uint32_t count = runner->memory->choices.count;
         count > runner->first_choice &&
         is_made_within(runner, &choices[count - 1], scope, &checked);
         count--) {
        if (cut == CUT_REJECTS && !choices[count - 1].is_spent) {
            return false;
        }
        choices[count - 1].is_spent = true;
        runner->waste++;
    }
    drop_spent_choices(runner);
    return true;
}

// Whether the parser has been in the first call of the choice's alternative ever since.
static bool is_surely_running(const Runner *runner, const Choice *choice) {
    const Change *change = runner->memory->changes.items + choice->at_trial.change_count;
    for (; change < runner->now.change; change++) {
        if (returns_below(change, choice->at_trial.depth + 1)) {
            return false;
        }
    }
    return frames_of_move(&grammar_tables, grammar_tables.trial_move[choice->trial]) > 0;
}

// Whether the window cannot have closed a choice.
static bool is_surely_open(const Runner *runner, const Choice *choice) {
    uint32_t window = runner->machine->speculation.trail.window;
    return runner->frontier - choice->at_trial.token < window || is_surely_running(runner, choice);
}

static bool may_waste(Runner *runner, const Choice *choice) {
    size_t written = (size_t)(runner->now.out - runner->events);
    runner->waste += written - least_of(written, choice->at_trial.event_count) + 1;
    return runner->waste <= MOST_WASTE + WASTE_PER_EVENT * (written - runner->first_event_count);
}

// Only where ways come again and again. The reading of a contextual token hangs on all the stack.
ALWAYS_INLINE bool is_worth_remembering(const Runner *runner) {
    // @if contextual
    return (void)runner, false;
    // @else
    return runner->waste > HARMLESS_WASTE;
    // @end
}

// Forgets all that hangs on the tokens after this one.
static void forget_way_after(Runner *runner, uint32_t token) {
    RunMemory *memory = runner->memory;
    while (memory->milestones.count > 0 && LAST(memory->milestones).token > token) {
        DROP_LAST(memory->milestones);
    }
    // @if contextual
    if (runner->latest_switch > token) {
        runner->latest_switch = token;
        keep_tokens(runner, token + 1);
    }
    // @end
}

// Undoes the choice's alternative. What its ways have read still counts for the choices before it.
// There is room for that note, since it stands for changes that have just been undone.
static void give_up_alternative(Runner *runner, Choice *choice) {
    uint32_t lowest = restore_snapshot(runner, &choice->at_trial);
    if (is_worth_remembering(runner)) {
        note_failure(runner, choice->trial, lowest);
    }
    if (lowest < choice->at_trial.depth) {
        note_change(&runner->now, CHANGE_READ, lowest, 0);
        choice->at_trial.change_count++;
    }
}

// After a failure: sets what is left of the latest open decision. Returns false, with the parser
// where it was, if the engine must find the way.
NEVER_INLINE bool go_back(Runner *runner, Decision *rest) {
    RunMemory *memory = runner->memory;
    uint32_t count = memory->choices.count;
    while (count > runner->first_choice && memory->choices.items[count - 1].is_spent) {
        count--;
    }
    runner->frontier = GREATEST(runner->frontier, token_index(runner, &runner->now));
    if (count == runner->first_choice) {
        return false;
    }
    Choice *choice = &memory->choices.items[count - 1];
    if (!may_waste(runner, choice) || !is_surely_open(runner, choice)) {
        return false;
    }
    TRUNCATE(memory->choices, count);
    choice->frontier = runner->frontier;
    give_up_alternative(runner, choice);
    runner->place = place_of(runner, &choice->before_token);
    runner->skips_index = choice->skips_index;
    forget_way_after(runner, choice->at_trial.token);
    rest->entry = entry_after_trial(choice->trial);
    rest->peeked = choice->peeked;
    rest->is_retry = true;
    return true;
}

#endif
