// The parser itself, and how it plans the moves up to a token.
#ifndef PSN_ENGINE_MACHINE_H_INCLUDED
#define PSN_ENGINE_MACHINE_H_INCLUDED

#include "decisions.h"
#include "output.h"
// @if contextual
#include "contextual.h"
// @end
// @if trials
#include "speculation.h"
// @end

typedef struct {
    const Tables *tables;
    Lookahead lookahead;
    Output output;
    // @if trials
    Speculation speculation;
    // @end
    uint32_t max_depth;
    // Where the parser is, just after its latest token. That ends where the output does.
    uint32_t state;
    Numbers stack;
    // The moves that are planned, and where they lead.
    Numbers plan;
    Configuration planned;
} Machine;

// @if interpreter
// These tell the compiler's tools of a move that is about to be planned, of a token that cannot be
// taken, and of an inserted token that gets an Error of its own.
static void trace_decision(Machine *machine, uint32_t move);
static void trace_culprit(Machine *machine, Lexeme token);
static void trace_insertion(Machine *machine, uint32_t kind);
// @end

static bool machine_is_stopped(const Machine *machine) {
    return machine->lookahead.lexer.scanner.reader.status != STATUS_OK;
}

static uint64_t machine_hold(const Machine *machine) {
    return machine->lookahead.lexer.scanner.reader.hold;
}

// Looking ahead for a repair must not be what passes the limit on held input, so it ends here.
static uint64_t machine_repair_limit(const Machine *machine) {
    return machine_hold(machine) + machine->lookahead.lexer.scanner.reader.max_buffer_bytes / 2;
}

static void machine_start_plan(Machine *machine) {
    CLEAR(machine->plan);
    machine->planned.state = machine->state;
    overlay_reset(&machine->planned.stack, machine->stack.count);
}

static void machine_plan_move(Machine *machine, uint32_t move) {
    PUSH(machine->plan, move);
    configuration_follow(&machine->planned, machine->tables, &machine->stack, move);
}

// @if trials
// A trial is left to the trail. If that has found that all ways fail here, the first is planned.
static uint32_t machine_meet_trial(Machine *machine, uint32_t trial) {
    if (machine->speculation.has_failed) {
        return machine->tables->trial_move[trial];
    }
    speculation_begin(&machine->speculation);
    // @if interpreter
    machine->speculation.traced = machine->plan.count;
    // @end
    return NO_MOVE;
}

// Whether the trail is in use. The state and the stack are then those at its end.
static bool machine_is_choosing(const Machine *machine) {
    return machine->speculation.trail.phase != TRAIL_IDLE;
}
// @end

// Plans the moves that take the next token. Returns false at an error, after a stop, and if it has
// begun a trail.
static bool machine_plan_token(Machine *machine) {
    machine_start_plan(machine);
    // @if contextual
    lookahead_choose_reading(&machine->lookahead, 0, &machine->planned, &machine->stack);
    // @end
    while (true) {
        uint32_t choice = lookahead_choose(&machine->lookahead, machine->planned.state, 0);
        uint32_t move = choice / CHOICE_TYPES;
        // @if trials
        if (choice % CHOICE_TYPES == CHOICE_TRIAL) {
            move = machine_meet_trial(machine, move);
        }
        if (machine_is_choosing(machine)) {
            return false;
        }
        // @end
        // @if interpreter
        trace_decision(machine, move);
        // @end
        if (move == NO_MOVE || machine_is_stopped(machine)) {
            return false;
        }
        machine_plan_move(machine, move);
        if (machine->tables->move_type[move] == MOVE_TAKE) {
            return true;
        }
    }
}

// The move of a state that can only return, or NO_MOVE. Its Exits are final with no more input.
static uint32_t forced_return(const Tables *tables, uint32_t state) {
    if (tables->state_row[state] != 0) {
        return NO_MOVE;
    }
    uint32_t choice = tables->choices[tables->state_choices[state]];
    uint32_t move = choice / CHOICE_TYPES;
    if (choice % CHOICE_TYPES != CHOICE_MOVE || tables->move_type[move] != MOVE_RETURN) {
        return NO_MOVE;
    }
    return move;
}

#endif
