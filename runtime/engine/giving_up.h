// Lets a fast path take over while a choice is open: the engine gives up the moves that are not
// final.
#ifndef PSN_ENGINE_GIVING_UP_H_INCLUDED
#define PSN_ENGINE_GIVING_UP_H_INCLUDED

#include "engine.h"

// A driver calls this before each advance. The engine must get some way between two times, since
// the fast path may not help.
static void machine_give_up_trail(Machine *machine, bool is_wanted) {
    if (!machine_is_choosing(machine)) {
        machine->speculation.kept_until =
            GREATEST(machine->speculation.kept_until, machine->output.end);
        return;
    }
    bool is_due = is_wanted && machine->output.end > machine->speculation.kept_until;
    if (is_due && machine_is_backtracking(machine) &&
        !trail_has_final_token(&machine->speculation.trail) &&
        !machine->lookahead.lexer.scanner.is_waiting) {
        machine->speculation.kept_until = machine->lookahead.offset;
        uint32_t position = machine->speculation.trail.first_position;
        machine_undo_to(machine, position);
        machine->speculation.trail.phase = TRAIL_IDLE;
        lookahead_clear(&machine->lookahead, machine->output.end);
    }
}

#endif
