// What the engine does while the trail is in use: it backtracks, searches, and replays the moves
// that have become final.
#ifndef PSN_ENGINE_CHOOSING_H_INCLUDED
#define PSN_ENGINE_CHOOSING_H_INCLUDED

#include "plain_moves.h"
#include "replay.h"

// The work budget of all searches is this, and more for each byte that they have got to.
enum {
    FREE_SEARCH_WORK = 4000000,
    SEARCH_WORK_PER_BYTE = 32,
    // The same for scouting, which is left out when its budget is spent.
    FREE_SCOUTING_WORK = 2000000,
    SCOUTING_WORK_PER_BYTE = 4,
};

// It starts from the first move that is not final. Its goal lies twice as far from there as any
// way has got, so that all searches over one stretch of input cost little more than the last.
static void machine_begin_search(Machine *machine) {
    machine_undo_to(machine, machine->speculation.trail.final_position);
    // @if contextual
    lookahead_forget_readings(&machine->lookahead, machine_trail_end(machine));
    // @end
    TRUNCATE(machine->speculation.trail.choices, machine->speculation.trail.first_choice);
    machine_start_plan(machine);
    search_begin(&machine->speculation.search, &machine->planned, 0);
    uint32_t tokens = machine->speculation.frontier - machine->speculation.trail.index;
    machine->speculation.search.goal = tokens * 2;
    machine->speculation.search.window = machine->speculation.trail.window;
    machine->speculation.search.known_reach =
        machine->speculation.reach - machine->speculation.trail.index;
    machine->speculation.search.goal_offset =
        machine_hold(machine) + machine->lookahead.lexer.scanner.reader.max_buffer_bytes;
    machine->speculation.search.work_limit = 0;
}

// Makes the moves of the search's way, and opens the choices that it had left to try.
static void machine_follow_search(Machine *machine) {
    const Tables *tables = machine->tables;
    uint32_t move = ways_take_move(&machine->speculation.search.ways);
    while (move != NO_MOVE && !machine_is_stopped(machine)) {
        uint32_t index = machine_trail_end(machine);
        uint32_t choice = lookahead_choose(&machine->lookahead, machine->state, index);
        while (choice % CHOICE_TYPES == CHOICE_TRIAL &&
               tables->trial_move[choice / CHOICE_TYPES] != move) {
            uint32_t rest = tables->trial_else[choice / CHOICE_TYPES];
            choice = lookahead_look_further(&machine->lookahead, rest);
        }
        // @if contextual
        // The way may have made this move before the token was lexed again.
        if (choice % CHOICE_TYPES != CHOICE_TRIAL) {
            choice = move * CHOICE_TYPES;
        }
        // @end
        if (!machine_try_choice(machine, choice)) {
            machine_extend_trail(machine, move);
        }
        move = ways_take_move(&machine->speculation.search.ways);
    }
}

static void speculation_resume_backtracking(Speculation *speculation) {
    uint32_t furthest = speculation->trail.first_index + speculation->search.furthest.index;
    speculation->trail.phase = TRAIL_BACKTRACKING;
    speculation->rest = speculation->search.rest;
    if (furthest > speculation->trail.index) {
        speculation->frontier = GREATEST(speculation->frontier, furthest + 1);
    }
    if (furthest >= speculation->reach) {
        speculation_note_reach(speculation, furthest);
    }
    speculation->wasted = 0;
}

static void speculation_keep_failure(Speculation *speculation) {
    speculation->has_failed = true;
    CLEAR(speculation->expecting);
    for (uint32_t i = 0; i < speculation->search.expecting.count; i++) {
        PUSH(speculation->expecting, speculation->search.expecting.items[i]);
    }
}

// Returns whether the budget now allows more than the search has spent.
static bool machine_raise_search_limit(Machine *machine) {
    uint64_t offset = machine->output.end;
    uint32_t furthest = machine->speculation.search.furthest.index;
    if (furthest > 0) {
        offset = lookahead_token_at(&machine->lookahead, furthest - 1).end;
    }
    uint64_t all = FREE_SEARCH_WORK + offset * SEARCH_WORK_PER_BYTE;
    uint64_t own = FREE_SEARCH_WORK + (offset - machine->output.end) * SEARCH_WORK_PER_BYTE;
    uint64_t limit = LEAST(own, all - LEAST(all, machine->speculation.searched));
    machine->speculation.search.work_limit = limit;
    return machine->speculation.search.work <= limit;
}

// An interactive parser does not wait for what comes after an error.
static bool machine_may_scout(const Machine *machine) {
    uint64_t budget = FREE_SCOUTING_WORK + machine->output.end * SCOUTING_WORK_PER_BYTE;
    return machine->speculation.search.furthest.index > 0 &&
           machine->speculation.scouted < budget && !machine->lookahead.lexer.is_interactive;
}

static void machine_begin_scouting(Machine *machine) {
    uint32_t culprit = machine->speculation.search.furthest.index;
    uint64_t work = machine->speculation.search.work;
    uint64_t limit = machine_repair_limit(machine);
    uint64_t offset = GREATEST(limit, lookahead_token_at(&machine->lookahead, culprit - 1).end);
    machine_begin_search(machine);
    machine->speculation.search.culprit = culprit;
    machine->speculation.search.known_reach = NO_INDEX;
    machine->speculation.search.goal = culprit + SCOUTED_TOKENS;
    machine->speculation.search.goal_offset = offset;
    machine->speculation.search.work_limit = work + SCOUTING_WORK;
}

// No limit stops the parser on account of what it has only scouted.
static void machine_scout(Machine *machine) {
    search_scout(&machine->speculation.search, &machine->lookahead, &machine->stack);
    uint32_t status = machine->lookahead.lexer.scanner.reader.status;
    if (status == STATUS_BUFFER_LIMIT || status == STATUS_DEPTH_LIMIT) {
        machine->lookahead.lexer.scanner.reader.status = STATUS_OK;
    }
    if (!machine_is_stopped(machine)) {
        machine->speculation.scouted += machine->speculation.search.work;
        search_list_scouted_way(&machine->speculation.search);
        machine_follow_search(machine);
        machine_end_trail(machine);
    }
}

static void machine_end_search(Machine *machine) {
    machine->speculation.searched += machine->speculation.search.work;
    machine->speculation.kept_until = machine->lookahead.offset;
    bool has_failed = machine->speculation.search.outcome == SEARCH_FAILED;
    if (has_failed) {
        speculation_keep_failure(&machine->speculation);
        if (machine_may_scout(machine)) {
            machine_begin_scouting(machine);
            machine->speculation.trail.phase = TRAIL_SCOUTING;
            return;
        }
    }
    machine_follow_search(machine);
    bool is_at_end = machine->speculation.trail.states.count > 0 &&
                     LAST(machine->speculation.trail.states) == STATE_END;
    if (has_failed || is_at_end) {
        machine_end_trail(machine);
    } else {
        speculation_resume_backtracking(&machine->speculation);
    }
}

// Final tokens go out before any stop. And rather than stop at the limit on held input, it closes
// the oldest choice.
static void machine_heed_limits(Machine *machine) {
    uint32_t status = machine->lookahead.lexer.scanner.reader.status;
    if (status != STATUS_BUFFER_LIMIT && status != STATUS_DEPTH_LIMIT) {
        return;
    }
    if (trail_has_final_token(&machine->speculation.trail)) {
        machine->lookahead.lexer.scanner.reader.status = STATUS_OK;
        if (status == STATUS_DEPTH_LIMIT) {
            machine->speculation.owed_status = status;
        }
        return;
    }
    if (status == STATUS_DEPTH_LIMIT || machine_trail_end(machine) == 0) {
        return;
    }
    machine->lookahead.lexer.scanner.reader.status = STATUS_OK;
    machine->speculation.kept_until = machine->lookahead.offset;
    if (trail_has_open_choice(&machine->speculation.trail)) {
        machine->speculation.trail.first_choice++;
        machine->speculation.trail.watch.position = 0;
        // The window could not close those that came after it.
        uint32_t index = machine->speculation.trail.index;
        trail_close_behind(&machine->speculation.trail, index);
    }
    if (trail_has_open_choice(&machine->speculation.trail)) {
        trail_finalize_up_to_oldest(&machine->speculation.trail);
    } else {
        machine_end_trail(machine);
    }
}

// The limit on held input has stopped the search. It hands its way back, for a choice to be closed.
static void machine_break_off_search(Machine *machine) {
    machine->lookahead.lexer.scanner.reader.status = STATUS_OK;
    machine->speculation.search.outcome = SEARCH_PASSED;
    ways_list_moves(&machine->speculation.search.ways, machine->speculation.search.point.way);
    machine_end_search(machine);
}

static void machine_search(Machine *machine) {
    if (machine->speculation.search.outcome != SEARCH_RUNNING) {
        machine_begin_search(machine);
    }
    search_run(&machine->speculation.search, &machine->lookahead, &machine->stack);
    while (machine->speculation.search.outcome == SEARCH_TOO_COSTLY &&
           machine_raise_search_limit(machine)) {
        machine->speculation.search.outcome = SEARCH_RUNNING;
        search_run(&machine->speculation.search, &machine->lookahead, &machine->stack);
    }
    if (machine->lookahead.lexer.scanner.reader.status == STATUS_BUFFER_LIMIT) {
        machine_break_off_search(machine);
    } else if (machine->speculation.search.outcome == SEARCH_TOO_COSTLY) {
        reader_stop(&machine->lookahead.lexer.scanner.reader, STATUS_WORK_LIMIT);
    } else if (!machine_is_stopped(machine)) {
        machine_end_search(machine);
    }
}

// Returns whether it has replayed the end of input.
static bool machine_advance_trail(Machine *machine) {
    if (trail_has_final_token(&machine->speculation.trail)) {
        return machine_replay(machine);
    }
    if (machine->speculation.trail.phase == TRAIL_SEARCHING) {
        machine_search(machine);
        return false;
    }
    if (machine->speculation.trail.phase == TRAIL_SCOUTING) {
        machine_scout(machine);
        return false;
    }
    machine_backtrack(machine);
    machine_heed_limits(machine);
    return false;
}

// The kind of the rule in which the search spent its budget: the innermost at its latest fork.
static uint32_t machine_costly_rule(const Machine *machine) {
    Point point = machine->speculation.search.point;
    if (machine->speculation.search.forks.count > 0) {
        point = LAST(machine->speculation.search.forks).point;
    }
    uint32_t rule = machine->tables->state_rule[point.state];
    uint32_t frame = point.frame;
    while (rule == 0 && frame != 0) {
        Call call = calls_at(&machine->speculation.search.calls, &machine->stack, frame);
        rule = machine->tables->state_rule[call.state];
        frame = call.below;
    }
    return GREATEST(rule, 1) - 1;
}

#endif
