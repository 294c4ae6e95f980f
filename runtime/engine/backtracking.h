// Plain backtracking, on the parser's own state and stack. It is quick, and enough for nearly all
// valid input. When it has wasted too much, or has no way left, the search takes over.
#ifndef PSN_ENGINE_BACKTRACKING_H_INCLUDED
#define PSN_ENGINE_BACKTRACKING_H_INCLUDED

#include "commit.h"

// So many moves may be undone, and more for each token that is not yet final.
enum {
    FREE_WASTE = 512,
    WASTE_PER_TOKEN = 8,
};

// Where no read can come between, so many tokens are replayed together.
enum {
    REPLAYED_TOGETHER = 64,
};

// The index in the lookahead of the token after the trail.
static uint32_t machine_trail_end(const Machine *machine) {
    return machine->speculation.trail.index - machine->speculation.trail.first_index;
}

static inline void machine_extend_trail(Machine *machine, uint32_t move) {
    const Tables *tables = machine->tables;
    uint32_t pushed = frames_of_move(tables, move);
    if (tables->move_type[move] == MOVE_TAKE &&
        machine->stack.count + pushed > machine->max_depth) {
        reader_stop(&machine->lookahead.lexer.scanner.reader, STATUS_DEPTH_LIMIT);
    }
    RESERVE(machine->stack, pushed);
    RESERVE(machine->speculation.trail.moves, 1);
    RESERVE(machine->speculation.trail.states, 1);
    if (machine_is_stopped(machine)) {
        return;
    }
    PUSH(machine->speculation.trail.moves, move);
    PUSH(machine->speculation.trail.states, machine->state);
    if (tables->move_type[move] == MOVE_RETURN) {
        machine->state = LAST(machine->stack);
        DROP_LAST(machine->stack);
        machine->speculation.trail.least_depth =
            LEAST(machine->speculation.trail.least_depth, machine->stack.count);
        return;
    }
    for (uint32_t i = tables->move_frames[move]; i < tables->move_frames[move + 1]; i++) {
        PUSH(machine->stack, tables->frames[i]);
    }
    machine->state = tables->move_next[move];
    if (tables->move_type[move] == MOVE_TAKE) {
        machine->speculation.trail.index++;
    }
}

// It needs no memory, since the stack has been that high before.
static void machine_undo_to(Machine *machine, uint32_t position) {
    const Tables *tables = machine->tables;
    while (machine->speculation.trail.moves.count > position) {
        uint32_t move = LAST(machine->speculation.trail.moves);
        if (tables->move_type[move] == MOVE_RETURN) {
            PUSH(machine->stack, machine->state);
        } else if (tables->move_type[move] == MOVE_TAKE) {
            machine->speculation.trail.index--;
        }
        TRUNCATE(machine->stack, machine->stack.count - frames_of_move(tables, move));
        machine->state = LAST(machine->speculation.trail.states);
        DROP_LAST(machine->speculation.trail.moves);
        DROP_LAST(machine->speculation.trail.states);
    }
    if (machine->speculation.trail.watch.position > position) {
        machine->speculation.trail.watch.position = 0;
    }
}

// Closes every choice. The moves after the latest token are left for the parser to plan again.
static void machine_end_trail(Machine *machine) {
    uint32_t position = machine->speculation.trail.moves.count;
    while (position > machine->speculation.trail.first_position) {
        uint32_t move = machine->speculation.trail.moves.items[position - 1];
        if (machine->tables->move_type[move] == MOVE_TAKE) {
            break;
        }
        position--;
    }
    machine_undo_to(machine, position);
    trail_finalize_all(&machine->speculation.trail);
}

// A way has got to the token at an index, as none had before. The trail begins as that way does.
static void speculation_note_reach(Speculation *speculation, uint32_t index) {
    uint32_t old_position = speculation->trail.final_position;
    speculation->reach = index + 1;
    trail_close_behind(&speculation->trail, index);
    if (trail_has_open_choice(&speculation->trail) && speculation->trail.index == index) {
        trail_finalize_up_to_oldest(&speculation->trail);
    }
    if (speculation->trail.final_position > old_position) {
        speculation->wasted = 0;
    }
}

static bool speculation_may_go_back(const Speculation *speculation) {
    uint64_t tokens = speculation->frontier - speculation->trail.final_index;
    return trail_has_open_choice(&speculation->trail) &&
           speculation->wasted <= FREE_WASTE + tokens * WASTE_PER_TOKEN;
}

// With no choice left, the trail still goes on to the frontier: an error before that is not its
// own.
static void machine_go_back(Machine *machine) {
    machine->speculation.frontier =
        GREATEST(machine->speculation.frontier, machine->speculation.trail.index + 1);
    if (!speculation_may_go_back(&machine->speculation)) {
        machine->speculation.trail.phase = TRAIL_SEARCHING;
        machine->speculation.search.outcome = SEARCH_PASSED;
        return;
    }
    OpenChoice latest = LAST(machine->speculation.trail.choices);
    DROP_LAST(machine->speculation.trail.choices);
    // A parser that began anew after this choice would not know how far a way has got, and so
    // would close choices sooner.
    if (machine->speculation.reach > latest.index + machine->speculation.trail.window) {
        machine->speculation.kept_until = machine->lookahead.offset;
    }
    machine->speculation.wasted += machine->speculation.trail.moves.count - latest.position + 1;
    // @if interpreter
    trace_retry(&machine->lookahead, machine->speculation.trail.states.items[latest.position],
                machine->speculation.trail.index - latest.index);
    // @end
    machine_undo_to(machine, latest.position);
    // @if contextual
    lookahead_forget_readings(&machine->lookahead, machine_trail_end(machine));
    // @end
    machine->speculation.trail.least_depth = latest.outer_depth;
    Rest rest = {true, machine->tables->trial_else[latest.trial], latest.peeked};
    machine->speculation.rest = rest;
}

// Before a return. Returns false if the way ends here.
static bool machine_pass_cut(Machine *machine, uint32_t cut) {
    if (cut == CUT_REJECTS) {
        return !trail_has_choice_within(&machine->speculation.trail, machine->stack.count);
    }
    uint32_t depth = machine->stack.count + CUT_CLOSES - cut;
    while (trail_has_choice_within(&machine->speculation.trail, depth)) {
        trail_close_latest(&machine->speculation.trail);
    }
    return true;
}

// Makes a move, or that of a trial. Returns false if the way ends here.
static bool machine_try_choice(Machine *machine, uint32_t choice) {
    const Tables *tables = machine->tables;
    uint32_t move = choice / CHOICE_TYPES;
    if (choice % CHOICE_TYPES == CHOICE_TRIAL) {
        uint32_t peeked = machine->lookahead.last_seen - machine_trail_end(machine);
        trail_open_choice(&machine->speculation.trail, move, peeked, machine->stack.count);
        machine->speculation.latest_trial_index = machine->speculation.trail.index;
        move = tables->trial_move[move];
    }
    if (move == NO_MOVE) {
        return false;
    }
    if (tables->move_cut[move] != CUT_NONE && !machine_pass_cut(machine, tables->move_cut[move])) {
        return false;
    }
    machine_extend_trail(machine, move);
    return true;
}

// After a move. The trail ends as soon as the parser would make the same moves by itself from the
// latest token on, so that events need not wait for more input.
static void machine_follow_up(Machine *machine) {
    uint32_t index = machine->speculation.trail.index;
    if (index >= machine->speculation.reach) {
        speculation_note_reach(&machine->speculation, index);
    }
    if (!trail_has_open_choice(&machine->speculation.trail) &&
        index > machine->speculation.latest_trial_index && index >= machine->speculation.frontier) {
        machine_end_trail(machine);
    }
}

// @if contextual
// The reading is chosen just after a token. The plan has done so for the trail's first.
static void machine_choose_reading(Machine *machine, uint32_t index) {
    uint32_t count = machine->speculation.trail.moves.count;
    if (count == 0 || machine->speculation.rest.is_left) {
        return;
    }
    uint32_t move = machine->speculation.trail.moves.items[count - 1];
    if (machine->tables->move_type[move] == MOVE_TAKE) {
        machine_start_plan(machine);
        lookahead_choose_reading(&machine->lookahead, index, &machine->planned, &machine->stack);
    }
}
// @end

static void machine_backtrack_once(Machine *machine) {
    uint32_t index = machine_trail_end(machine);
    uint32_t state = machine->state;
    Rest rest = machine->speculation.rest;
    // @if contextual
    machine_choose_reading(machine, index);
    // @end
    uint32_t choice = lookahead_choose_on(&machine->lookahead, state, index, rest);
    if (machine_is_stopped(machine)) {
        return;
    }
    machine->speculation.rest = no_rest();
    if (!machine_try_choice(machine, choice)) {
        machine_go_back(machine);
    } else if (state == STATE_END) {
        machine_end_trail(machine);
    } else {
        machine_follow_up(machine);
    }
}

// It goes on until tokens are to be replayed, or the search is needed, or the parser stops.
static bool machine_is_backtracking(const Machine *machine) {
    if (machine->speculation.trail.phase != TRAIL_BACKTRACKING || machine_is_stopped(machine)) {
        return false;
    }
    uint32_t ready =
        machine->speculation.trail.final_index - machine->speculation.trail.first_index;
    return ready == 0 || (ready < REPLAYED_TOGETHER &&
                          input_is_whole(&machine->lookahead.lexer.scanner.reader.input));
}

#endif
