// Silent runs of the part before a cut. A run does not depend on the rules that are open around
// it, so it happens at most once from each token, and nested cuts take polynomial time.
#ifndef PSN_ENGINE_SPECULATION_H_INCLUDED
#define PSN_ENGINE_SPECULATION_H_INCLUDED

#include "lookahead.h"

// An index in the lookahead that no run gets to.
enum {
    NO_LAST_TOKEN = 0x7FFFFFFF,
};

// A run that is under way.
typedef struct {
    uint32_t start_state, start_index;
    uint32_t state, index;
    // The furthest token that it, or a failed run inside it, has got to.
    uint32_t furthest;
    // The frames below this height belong to outer runs.
    uint32_t floor;
} Attempt;

typedef struct {
    const Tables *tables;
    ARRAY_OF(Attempt) attempts;
    // The attempts' frames, and the innermost one's state.
    Configuration silent;
    // Follows an alternative without a cut, to compare it with the runs that failed.
    Configuration probe;
    // If not 0, the latest choice has no move until a run from this state has ended.
    uint32_t pending_state;
    // Of the latest choice's failed runs, the move of the furthest, and how many tokens it took.
    uint32_t rival, rival_taken;
} Speculation;

// The inner loop: follows the moves that one token decides, short of a fault, of a return below
// `floor` own frames, and of taking the token at `last`. Returns the next token's index.
static uint32_t configuration_run(Configuration *configuration, Lookahead *lookahead,
                                  uint32_t floor, uint32_t first, uint32_t last) {
    const Tables *tables = lookahead->tables;
    uint32_t state = configuration->state;
    uint32_t index = first;
    while (true) {
        uint32_t choice = lookahead_choice(lookahead, state, index);
        if (choice % CHOICE_TYPES != CHOICE_MOVE) {
            break;
        }
        uint32_t move = choice / CHOICE_TYPES;
        uint32_t move_type = tables->move_type[move];
        if (move_type == MOVE_RETURN && configuration->stack.own.count > floor) {
            state = LAST(configuration->stack.own);
            DROP_LAST(configuration->stack.own);
            continue;
        }
        if (move_type == MOVE_TAKE && index < last) {
            index++;
        } else if (move_type != MOVE_JUMP) {
            break;
        }
        state = tables->move_next[move];
        for (uint32_t i = tables->move_frames[move]; i < tables->move_frames[move + 1]; i++) {
            PUSH(configuration->stack.own, tables->frames[i]);
        }
    }
    configuration->state = state;
    return index;
}

// The move in a state, as far as the memo tells how its cuts go.
static uint32_t speculation_consult(Speculation *speculation, Lookahead *lookahead, uint32_t state,
                                    uint32_t index) {
    const Tables *tables = speculation->tables;
    speculation->pending_state = 0;
    speculation->rival_taken = 0;
    lookahead->last_seen = index;
    uint32_t choice = lookahead_choice(lookahead, state, index);
    choice = lookahead_look_further(lookahead, choice);
    while (choice % CHOICE_TYPES == CHOICE_TRY) {
        uint32_t cut = choice / CHOICE_TYPES;
        uint32_t token = lookahead->first_token + index;
        uint32_t outcome = memo_outcome(&lookahead->memo, token, tables->trial_state[cut]);
        if (outcome == OUTCOME_UNKNOWN) {
            speculation->pending_state = tables->trial_state[cut];
            return NO_MOVE;
        }
        if (outcome == OUTCOME_MATCHED) {
            speculation->rival_taken = 0;
            return tables->trial_move[cut];
        }
        if (outcome > speculation->rival_taken) {
            speculation->rival = tables->trial_move[cut];
            speculation->rival_taken = outcome;
        }
        choice = lookahead_look_further(lookahead, tables->trial_else[cut]);
    }
    return choice / CHOICE_TYPES;
}

static void speculation_open_attempt(Speculation *speculation, uint32_t index) {
    uint32_t state = speculation->pending_state;
    Attempt attempt = {state, index, state, index, index, speculation->silent.stack.own.count};
    PUSH(speculation->attempts, attempt);
}

static void speculation_close_attempt(Speculation *speculation, Lookahead *lookahead,
                                      Attempt attempt, uint32_t outcome) {
    uint32_t token = lookahead->first_token + attempt.start_index;
    memo_add(&lookahead->memo, token, attempt.start_state, outcome);
    TRUNCATE(speculation->silent.stack.own, attempt.floor);
}

// Runs the innermost attempt until it ends, or needs another, or input.
static void speculation_resume_attempt(Speculation *speculation, Lookahead *lookahead,
                                       const Numbers *stack) {
    const Tables *tables = speculation->tables;
    Attempt old = LAST(speculation->attempts);
    uint32_t index = old.index;
    uint32_t furthest = old.furthest;
    DROP_LAST(speculation->attempts);
    speculation->silent.state = old.state;
    while (true) {
        index = configuration_run(&speculation->silent, lookahead, old.floor, index, NO_LAST_TOKEN);
        uint32_t state = speculation->silent.state;
        uint32_t move = speculation_consult(speculation, lookahead, state, index);
        if (speculation->pending_state != 0 || lookahead_is_stopped(lookahead)) {
            Attempt waiting = {old.start_state, old.start_index, state, index, furthest, old.floor};
            PUSH(speculation->attempts, waiting);
            if (!lookahead_is_stopped(lookahead)) {
                speculation_open_attempt(speculation, index);
            }
            return;
        }
        furthest = GREATEST(furthest, index + speculation->rival_taken);
        if (move == NO_MOVE) {
            speculation_close_attempt(speculation, lookahead, old, furthest - old.start_index);
            return;
        }
        bool is_at_floor = speculation->silent.stack.own.count == old.floor;
        if (tables->move_type[move] == MOVE_RETURN && is_at_floor) {
            speculation_close_attempt(speculation, lookahead, old, OUTCOME_MATCHED);
            return;
        }
        configuration_follow(&speculation->silent, tables, stack, move);
        if (tables->move_type[move] == MOVE_TAKE) {
            index++;
        }
    }
}

// The move in a state, after the runs that its choice needs.
static uint32_t speculation_choose(Speculation *speculation, Lookahead *lookahead,
                                   const Numbers *stack, uint32_t state, uint32_t index) {
    uint32_t move = speculation_consult(speculation, lookahead, state, index);
    while (speculation->pending_state != 0 && !lookahead_is_stopped(lookahead)) {
        if (!lookahead->memo.is_waiting) {
            CLEAR(speculation->attempts);
            CLEAR(speculation->silent.stack.own);
            speculation_open_attempt(speculation, index);
        }
        while (speculation->attempts.count > 0 && !lookahead_is_stopped(lookahead)) {
            speculation_resume_attempt(speculation, lookahead, stack);
        }
        lookahead->memo.is_waiting = speculation->attempts.count > 0;
        move = speculation_consult(speculation, lookahead, state, index);
    }
    return move;
}

// Whether the probe, from this move on, gets past the token at `goal`.
static bool speculation_probe_passes(Speculation *speculation, Lookahead *lookahead,
                                     const Numbers *stack, uint32_t first_move, uint32_t first,
                                     uint32_t goal) {
    uint32_t move = first_move;
    uint32_t index = first;
    while (move != NO_MOVE && !lookahead_is_stopped(lookahead)) {
        configuration_follow(&speculation->probe, speculation->tables, stack, move);
        if (speculation->tables->move_type[move] == MOVE_TAKE) {
            index++;
        }
        if (index > goal) {
            return true;
        }
        index = configuration_run(&speculation->probe, lookahead, 0, index, goal);
        move = speculation_choose(speculation, lookahead, stack, speculation->probe.state, index);
        if (index + speculation->rival_taken > goal) {
            return true;
        }
    }
    return false;
}

// Where nothing fits, the attempt that got furthest is taken, so that the error is the deepest.
static uint32_t speculation_decide(Speculation *speculation, Lookahead *lookahead,
                                   const Numbers *stack, const Configuration *start,
                                   uint32_t index) {
    uint32_t move = speculation_choose(speculation, lookahead, stack, start->state, index);
    if (speculation->rival_taken == 0) {
        return move;
    }
    uint32_t rival = speculation->rival;
    uint32_t goal = index + speculation->rival_taken;
    uint32_t last_seen = lookahead->last_seen;
    configuration_copy_from(&speculation->probe, start);
    bool passes = speculation_probe_passes(speculation, lookahead, stack, move, index, goal);
    lookahead->last_seen = last_seen;
    if (passes) {
        return move;
    }
    return rival;
}

#endif
