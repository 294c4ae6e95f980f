// Silent trials, for cuts. A trial does not depend on the rules that are open around it, so it
// runs at most once from each token, and nested trials take polynomial time.
#ifndef PSN_TRIALS_H_INCLUDED
#define PSN_TRIALS_H_INCLUDED

#include "moves.h"

static void open_trial(psn_Parser *parser, uint32_t state, size_t index) {
    Trial trial = {state, state, index, index, index, parser->trials.cursor.stack.own.count};
    PUSH(parser, parser->trials.open, trial);
}

static void close_trial(psn_Parser *parser, uint32_t taken) {
    Trials *trials = &parser->trials;
    const Trial *trial = &trials->open.items[--trials->open.count];
    Token *token = token_at(parser, trial->start_index);
    Verdict verdict = {trial->start_state, taken, token->verdict};
    PUSH(parser, trials->verdicts, verdict);
    token->verdict = (uint32_t)trials->verdicts.count;
    trials->cursor.stack.own.count = trial->floor;
}

// The inner loop of a silent run: the moves that one token decides, short of a fault, of a return
// below `floor` own frames, and of taking the token at `last`. Returns the next token's index.
static size_t follow_plain_moves(psn_Parser *parser, Cursor *cursor, size_t floor, size_t index,
                                 size_t last) {
    const psn_Tables *tables = parser->tables;
    Numbers *frames = &cursor->stack.own;
    uint32_t state = cursor->state;
    for (;;) {
        uint32_t choice = look_up_choice(parser, state, index);
        uint32_t move = choice % CHOICE_TYPES == CHOICE_MOVE ? choice / CHOICE_TYPES : 0;
        uint32_t type = tables->move_type[move];
        if (type == MOVE_RETURN && frames->count > floor) {
            state = frames->items[--frames->count];
        } else if (((type == MOVE_TAKE && index < last) || type == MOVE_JUMP) &&
                   !is_stopped(parser)) {
            append_numbers(parser, frames, tables->frames, tables->move_frames[move],
                           tables->move_frames[move + 1]);
            state = tables->move_next[move];
            index += type == MOVE_TAKE;
        } else {
            cursor->state = state;
            return index;
        }
    }
}

static void step_trial(psn_Parser *parser, Trial *trial) {
    Cursor *cursor = &parser->trials.cursor;
    cursor->state = trial->state;
    trial->index = follow_plain_moves(parser, cursor, trial->floor, trial->index, SIZE_MAX);
    trial->state = cursor->state;
    Decision decision = choose_move(parser, trial->state, trial->index);
    uint32_t type = parser->tables->move_type[decision.move];
    if (decision.pending_state != 0) {
        open_trial(parser, decision.pending_state, trial->index);
        return;
    }
    if (trial->index + decision.rival_taken > trial->furthest) {
        trial->furthest = trial->index + decision.rival_taken;
    }
    if (type == MOVE_FAIL) {
        close_trial(parser, (uint32_t)(trial->furthest - trial->start_index));
    } else if (type == MOVE_RETURN && cursor->stack.own.count == trial->floor) {
        close_trial(parser, TRIAL_MATCHED);
    } else {
        follow_move(parser, cursor, decision.move);
        trial->state = cursor->state;
        trial->index += type == MOVE_TAKE;
    }
}

// As choose_move, and runs the trials that the choice needs.
static Decision choose_with_trials(psn_Parser *parser, uint32_t state, size_t index) {
    Trials *trials = &parser->trials;
    Decision decision = choose_move(parser, state, index);
    while (decision.pending_state != 0) {
        open_trial(parser, decision.pending_state, index);
        while (trials->open.count > 0 && !is_stopped(parser)) {
            step_trial(parser, &trials->open.items[trials->open.count - 1]);
        }
        decision = choose_move(parser, state, index);
    }
    return decision;
}

// Whether the chosen move gets further than the failed trial did.
static bool outlasts_rival(psn_Parser *parser, const Cursor *cursor, size_t index,
                           Decision decision) {
    size_t rival_end = index + decision.rival_taken;
    Cursor *probe = &parser->trials.probe;
    copy_cursor(parser, probe, cursor);
    while (decision.move != 0) {
        follow_move(parser, probe, decision.move);
        if (parser->tables->move_type[decision.move] == MOVE_TAKE && ++index > rival_end) {
            return true;
        }
        index = follow_plain_moves(parser, probe, 0, index, rival_end);
        decision = choose_with_trials(parser, probe->state, index);
        if (index + decision.rival_taken > rival_end) {
            return true;
        }
    }
    return false;
}

// Where nothing fits, the attempt that got furthest is taken, so that the error is the deepest.
static Decision settle_trials(psn_Parser *parser, const Cursor *cursor, size_t index) {
    Decision decision = choose_with_trials(parser, cursor->state, index);
    if (decision.rival_taken > 0 && !outlasts_rival(parser, cursor, index, decision)) {
        decision.move = is_stopped(parser) ? 0 : decision.rival;
    }
    return decision;
}

#endif
