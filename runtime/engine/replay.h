// Writes the events of the trail's final moves, for many tokens at a time.
#ifndef PSN_ENGINE_REPLAY_H_INCLUDED
#define PSN_ENGINE_REPLAY_H_INCLUDED

#include "backtracking.h"

// As the parser would with no trail, it does not wait for a token to leave a rule that is whole.
static void machine_replay_forced_returns(Machine *machine) {
    uint32_t position = machine->speculation.trail.first_position;
    CLEAR(machine->plan);
    while (position < machine->speculation.trail.final_position &&
           forced_return(machine->tables, machine->speculation.trail.states.items[position]) !=
               NO_MOVE) {
        PUSH(machine->plan, machine->speculation.trail.moves.items[position]);
        position++;
    }
    Taken nothing = {SHOW_NOTHING, KIND_EOF, 0, machine->lookahead.first_trivia};
    if (machine->plan.count > 0 && machine_write(machine, nothing)) {
        machine->speculation.trail.first_position = position;
    }
}

// So many tokens have been replayed, whose moves end at this position. The lookahead has passed
// them, and does so again with the last, to tidy up.
static void machine_pass_replayed(Machine *machine, uint32_t position, uint32_t count) {
    machine->lookahead.first_token--;
    lookahead_shift(&machine->lookahead);
    machine->speculation.trail.first_position = position;
    machine->speculation.trail.first_index += count;
    if (trail_has_final_token(&machine->speculation.trail)) {
        return;
    }
    machine_replay_forced_returns(machine);
    reader_stop(&machine->lookahead.lexer.scanner.reader, machine->speculation.owed_status);
    if (machine->speculation.trail.phase == TRAIL_DRAINING) {
        machine->speculation.trail.phase = TRAIL_IDLE;
    } else {
        speculation_compact(&machine->speculation);
    }
}

// @if interpreter
static void machine_trace_token(Machine *machine, uint32_t first) {
    for (uint32_t i = first; i < machine->speculation.trail.moves.count; i++) {
        uint32_t move = machine->speculation.trail.moves.items[i];
        machine->planned.state = machine->speculation.trail.states.items[i];
        if (machine->speculation.traced > 0) {
            machine->speculation.traced--;
        } else {
            trace_decision(machine, move);
        }
        if (machine->tables->move_type[move] == MOVE_TAKE) {
            return;
        }
    }
}
// @end

// Whether a move from this position on returns before one takes a token.
static bool trail_returns_first(const Trail *trail, uint32_t first) {
    uint32_t position = first;
    while (trail->tables->move_type[trail->moves.items[position]] == MOVE_JUMP) {
        position++;
    }
    return trail->tables->move_type[trail->moves.items[position]] == MOVE_RETURN;
}

// The general way to write the moves from a position up to a token. Returns the position after.
static uint32_t machine_replay_as_plan(Machine *machine, uint32_t first) {
    uint32_t position = first;
    CLEAR(machine->plan);
    while (true) {
        uint32_t move = machine->speculation.trail.moves.items[position];
        PUSH(machine->plan, move);
        position++;
        if (machine->tables->move_type[move] == MOVE_TAKE) {
            break;
        }
    }
    machine_write_plan(machine, machine_next_token(machine));
    return position;
}

// The quick way, which takes the place of the trivia from the first move that has one. That is
// right unless the move is a jump whose rule may end again before the token.
static uint32_t machine_replay_moves(Machine *machine, uint32_t first) {
    const Tables *tables = machine->tables;
    uint32_t place = machine->lookahead.first_token;
    uint32_t trivia_end = machine->lookahead.tokens.items[place].trivia_end;
    uint32_t position = first;
    while (true) {
        uint32_t move = machine->speculation.trail.moves.items[position];
        uint32_t step = tables->move_steps[move];
        uint32_t token = tables->move_token[move];
        bool takes = tables->move_type[move] == MOVE_TAKE;
        if (trivia_end > machine->lookahead.first_trivia &&
            (takes || tables->move_skips[move] < token)) {
            if (!takes && trail_returns_first(&machine->speculation.trail, position)) {
                return machine_replay_as_plan(machine, position);
            }
            output_add_marks(&machine->output, step, tables->move_skips[move]);
            machine_write_trivia(machine, trivia_end);
            step = tables->move_skips[move];
        }
        output_add_marks(&machine->output, step, token);
        position++;
        if (takes) {
            machine_write_token(machine, token, machine->lookahead.tokens.items[place].kind,
                                machine->lookahead.tokens.items[place].end);
            output_add_marks(&machine->output, token + 1, tables->move_steps[move + 1]);
            return position;
        }
    }
}

// Returns whether it has come to the end of input.
static bool machine_replay(Machine *machine) {
    uint32_t position = machine->speculation.trail.first_position;
    uint32_t ready =
        machine->speculation.trail.final_index - machine->speculation.trail.first_index;
    uint32_t wanted = LEAST(ready, REPLAYED_TOGETHER);
    uint32_t count = 0;
    bool is_at_end = false;
    while (count < wanted) {
        // @if interpreter
        machine_trace_token(machine, position);
        // @end
        // @if modes
        if (!machine_follow_modes(machine, machine_next_token(machine))) {
            break;
        }
        // @end
        is_at_end =
            machine->lookahead.tokens.items[machine->lookahead.first_token].kind == KIND_EOF;
        if (is_at_end) {
            position = machine_replay_as_plan(machine, position);
        } else {
            position = machine_replay_moves(machine, position);
        }
        machine->lookahead.first_token++;
        count++;
    }
    if (count > 0 && machine_publish(machine)) {
        machine_pass_replayed(machine, position, count);
    }
    // @if modes
    if (count < wanted) {
        reader_stop(&machine->lookahead.lexer.scanner.reader, STATUS_DEPTH_LIMIT);
    }
    // @end
    return is_at_end;
}

#endif
