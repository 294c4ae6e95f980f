// Choosing moves by the lookahead, and following them with a cursor. Nothing here has an effect
// on the parser, so there is nothing to take back after an error.
#ifndef PSN_MOVES_H_INCLUDED
#define PSN_MOVES_H_INCLUDED

#include "lookahead.h"

typedef struct {
    uint32_t move;
    size_t last_seen; // The furthest token in the lookahead that had a say.
    // @if trials
    bool met_trial;
    uint32_t pending_state; // If not 0, there is no move until the trial from this state has run.
    uint32_t rival;         // The move of the failed trial that got furthest.
    size_t rival_taken;     // How many tokens that trial took.
    // @end
} Decision;

static void reset_cursor(const psn_Parser *parser, Cursor *cursor) {
    cursor->state = parser->state;
    overlay_reset(&cursor->stack, &parser->stack);
}

static void copy_cursor(psn_Parser *parser, Cursor *copy, const Cursor *cursor) {
    copy->state = cursor->state;
    overlay_copy(parser, &copy->stack, &cursor->stack);
}

static void follow_move(psn_Parser *parser, Cursor *cursor, uint32_t move) {
    const psn_Tables *tables = parser->tables;
    if (tables->move_type[move] == MOVE_RETURN) {
        cursor->state = overlay_top(&cursor->stack, &parser->stack);
        overlay_pop(&cursor->stack);
    } else {
        cursor->state = tables->move_next[move];
        append_numbers(parser, &cursor->stack.own, tables->frames, tables->move_frames[move],
                       tables->move_frames[move + 1]);
    }
}

ALWAYS_INLINE uint32_t look_up_choice(psn_Parser *parser, uint32_t state, size_t index) {
    const psn_Tables *tables = parser->tables;
    uint32_t row = tables->state_row[state];
    uint32_t slot = 0;
    if (row != 0) {
        uint32_t kind = peek(parser, index);
        slot = tables->row_token[row + kind] == kind + 1 ? tables->row_slot[row + kind] : 0;
    }
    return tables->choices[tables->state_choices[state] + slot];
}

// @if trials
#define TRIAL_MATCHED UINT32_MAX

static const Verdict *find_verdict(const psn_Parser *parser, uint32_t start_state, size_t index) {
    for (uint32_t link = token_at(parser, index)->verdict; link != 0;) {
        const Verdict *verdict = &parser->trials.verdicts.items[link - 1];
        if (verdict->start_state == start_state) {
            return verdict;
        }
        link = verdict->previous;
    }
    return NULL;
}

// Returns the choice that follows from a trial's verdict.
static uint32_t consult_trial(psn_Parser *parser, Decision *decision, uint32_t trial,
                              size_t index) {
    const psn_Tables *tables = parser->tables;
    const Verdict *verdict = find_verdict(parser, tables->trial_state[trial], index);
    decision->met_trial = true;
    if (!verdict) {
        decision->pending_state = tables->trial_state[trial];
        return 0;
    }
    if (verdict->taken == TRIAL_MATCHED) {
        decision->rival_taken = 0;
        return tables->trial_move[trial] * CHOICE_TYPES;
    }
    if (verdict->taken > decision->rival_taken) {
        decision->rival = tables->trial_move[trial];
        decision->rival_taken = verdict->taken;
    }
    return tables->trial_else[trial];
}
// @end

// The move in a state whose next token is the one at `index`.
static Decision choose_move(psn_Parser *parser, uint32_t state, size_t index) {
    Decision decision;
    memset(&decision, 0, sizeof decision);
    decision.last_seen = index;
    uint32_t choice = look_up_choice(parser, state, index);
    while (choice % CHOICE_TYPES != CHOICE_MOVE && !is_stopped(parser)) {
        // @if trials
        if (choice % CHOICE_TYPES == CHOICE_TRY) {
            choice = consult_trial(parser, &decision, choice / CHOICE_TYPES, index);
            continue;
        }
        // @end
        choice = look_up_choice(parser, choice / CHOICE_TYPES, ++decision.last_seen);
    }
    decision.move = is_stopped(parser) ? 0 : choice / CHOICE_TYPES;
    return decision;
}

#endif
