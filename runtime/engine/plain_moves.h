// Most moves on the trail are plain: the next token alone chooses them, and they pass no cut. They
// cannot go back, read or stop, so it is enough to close choices once after a run of them.
#ifndef PSN_ENGINE_PLAIN_MOVES_H_INCLUDED
#define PSN_ENGINE_PLAIN_MOVES_H_INCLUDED

#include "backtracking.h"

// The kind of the token at an index, or KIND_EOF if it takes more than a quick scan to tell.
static inline uint32_t lookahead_plain_kind(Lookahead *lookahead, uint32_t index) {
    uint32_t place = lookahead->first_token + index;
    while (place >= lookahead->tokens.count) {
        if (!lookahead_may_hurry(lookahead) || !lex_quickly(lookahead) ||
            lookahead_is_stopped(lookahead)) {
            return KIND_EOF;
        }
    }
    uint32_t kind = lookahead->tokens.items[place].kind;
    // @if contextual
    if (has_trait(lookahead->tables, kind, TRAIT_CONTESTED)) {
        return KIND_EOF;
    }
    // @end
    return kind;
}

// Takes at most so many tokens, and may end between two moves for one.
static void machine_make_plain_moves(Machine *machine, uint32_t most_tokens) {
    const Tables *tables = machine->tables;
    uint32_t end = machine_trail_end(machine) + most_tokens;
    uint32_t kind = lookahead_plain_kind(&machine->lookahead, machine_trail_end(machine));
    while (kind != KIND_EOF && !machine_is_stopped(machine)) {
        uint32_t choice = choice_for_kind(tables, machine->state, kind);
        uint32_t move = choice / CHOICE_TYPES;
        if (choice % CHOICE_TYPES != CHOICE_MOVE || move == NO_MOVE ||
            tables->move_cut[move] != CUT_NONE ||
            machine->stack.count + frames_of_move(tables, move) > machine->max_depth) {
            return;
        }
        // @if interpreter
        machine->lookahead.choices++;
        // @end
        machine_extend_trail(machine, move);
        if (tables->move_type[move] == MOVE_TAKE) {
            uint32_t index = machine_trail_end(machine);
            if (index == end) {
                return;
            }
            kind = lookahead_plain_kind(&machine->lookahead, index);
        }
    }
}

// With no choice open the trail is about to end, and each token may be its last.
static void machine_backtrack(Machine *machine) {
    while (machine_is_backtracking(machine)) {
        machine_backtrack_once(machine);
        if (machine_is_backtracking(machine) && !machine->speculation.rest.is_left &&
            trail_has_open_choice(&machine->speculation.trail)) {
            machine_make_plain_moves(machine, REPLAYED_TOGETHER);
            machine_follow_up(machine);
        }
    }
}

#endif
