// Settles the decisions of a run of the fast path, and goes back where a way fails.
#ifndef PSN_ENGINE_FAST_DECISIONS_H_INCLUDED
#define PSN_ENGINE_FAST_DECISIONS_H_INCLUDED

#include "fast_lexing.h"
#include "fast_moves.h"
#include "machine.h"

typedef struct {
    const Tables *tables;
    FastTokens tokens;
    FastMoves run;
    // The index of the furthest token that had a say in the latest choice.
    uint32_t last_seen;
    // The engine keeps the parser until the events have got to this offset.
    uint64_t resumes_at;
    // Frames for a while: the innermost first, or those of a probe.
    Numbers frames;
} FastPath;

// Follows lookahead states over the tokens after `last_seen`. It returns one of them if only the
// engine can go on.
static uint32_t fast_path_look_further(FastPath *fast, Lookahead *lookahead, uint32_t first) {
    uint32_t choice = first;
    while (choice % CHOICE_TYPES == CHOICE_LOOKAHEAD) {
        fast->last_seen++;
        if (fast->last_seen >= fast->tokens.kinds.count &&
            !fast_tokens_lex_up_to(&fast->tokens, lookahead, fast->last_seen)) {
            break;
        }
        uint32_t kind = fast->tokens.kinds.items[fast->last_seen];
        choice = choice_for_kind(fast->tables, choice / CHOICE_TYPES, kind);
        // @if gaps
        choice = fast_tokens_heed_gap(&fast->tokens, lookahead, choice, fast->last_seen);
        // @end
    }
    return choice;
}

// @if contextual
// Whether the next token fits if it has this kind. One that needs more lookahead, or a trial, does.
static bool fast_path_can_take(FastPath *fast, const Machine *machine, uint32_t kind) {
    const Tables *tables = fast->tables;
    uint32_t state = fast->run.state;
    uint32_t frame = fast->run.frame;
    CLEAR(fast->frames);
    while (true) {
        uint32_t choice = choice_for_kind(tables, state, kind);
        // @if gaps
        choice = fast_tokens_heed_gap(&fast->tokens, &machine->lookahead, choice, fast->run.index);
        // @end
        uint32_t move = choice / CHOICE_TYPES;
        if (choice % CHOICE_TYPES != CHOICE_MOVE || tables->move_type[move] == MOVE_TAKE) {
            return true;
        }
        if (move == NO_MOVE) {
            return false;
        }
        if (tables->move_type[move] == MOVE_JUMP) {
            for (uint32_t i = tables->move_frames[move]; i < tables->move_frames[move + 1]; i++) {
                PUSH(fast->frames, tables->frames[i]);
            }
            state = tables->move_next[move];
        } else if (fast->frames.count > 0) {
            state = LAST(fast->frames);
            DROP_LAST(fast->frames);
        } else {
            state = fast_moves_state_below(&fast->run, &machine->stack, frame);
            frame = fast_moves_frame_below(&fast->run, frame);
        }
    }
}

// Just after a token, the next one has its ordinary reading. Where that does not fit, it gets the
// longest contextual one that does. Returns false if only the engine can tell.
static bool fast_path_choose_reading(FastPath *fast, Machine *machine) {
    const Tables *tables = fast->tables;
    uint32_t index = fast->run.index;
    uint32_t kind = fast->tokens.kinds.items[index];
    uint32_t start = fast_tokens_start(&fast->tokens, index, fast->tokens.skip_counts.items[index]);
    if (start == fast->tokens.ends.items[index] || fast_path_can_take(fast, machine, kind)) {
        return true;
    }
    uint32_t number = lookahead_count_junctions(&machine->lookahead, fast->tokens.origin + start);
    Junction junction = machine->lookahead.junctions.items[number];
    Match best = {KIND_EOF, CAUSE_UNKNOWN, junction.start};
    uint32_t end = tables->mode_contextuals[junction.mode + 1];
    for (uint32_t i = tables->mode_contextuals[junction.mode]; i < end; i++) {
        if (fast_path_can_take(fast, machine, tables->contextual_tokens[i])) {
            best = lookahead_try_contextual(&machine->lookahead, i, junction.start, best);
        }
    }
    if (machine_is_stopped(machine)) {
        return false;
    }
    if (best.kind != KIND_EOF) {
        fast_tokens_read_again(&fast->tokens, &machine->lookahead, number, best);
    }
    return index < fast->tokens.kinds.count;
}
// @end

// Makes a move, or that of a trial, and the plain ones after it. Returns false if the way ends.
static bool fast_path_try_choice(FastPath *fast, const Numbers *stack, uint32_t choice) {
    uint32_t move = choice / CHOICE_TYPES;
    // @if trials
    const Tables *tables = fast->tables;
    if (choice % CHOICE_TYPES == CHOICE_TRIAL) {
        fast_moves_open_choice(&fast->run, move, fast->last_seen - fast->run.index);
        move = tables->trial_move[move];
    }
    uint32_t cut = tables->move_cut[move];
    if (cut != CUT_NONE && !fast_moves_pass_cut(&fast->run, cut)) {
        return false;
    }
    // @end
    if (move == NO_MOVE) {
        return false;
    }
    fast_moves_make(&fast->run, move, &fast->tokens.kinds, stack);
    return true;
}

// @if trials
// Returns what is left of the latest choice.
static uint32_t fast_path_go_back(FastPath *fast, Lookahead *lookahead) {
    Snapshot latest = fast_moves_go_back(&fast->run);
    // @if contextual
    uint64_t end = fast->tokens.origin + fast->tokens.ends.items[latest.index];
    if (lookahead_forget_readings_from(lookahead, end)) {
        fast_tokens_rewind(&fast->tokens, lookahead->offset);
    }
    // @end
    fast->last_seen = latest.index + latest.peeked;
    return fast_path_look_further(fast, lookahead, fast->tables->trial_else[latest.trial]);
}
// @end

// Settles the next decision, and makes moves. Returns false if only the engine can go on.
static bool fast_path_step(FastPath *fast, Machine *machine) {
    uint32_t index = fast->run.index;
    fast->last_seen = index;
    // @if contextual
    if (has_trait(fast->tables, fast->tokens.kinds.items[index], TRAIT_CONTESTED) &&
        fast_moves_is_after_token(&fast->run) && !fast_path_choose_reading(fast, machine)) {
        return false;
    }
    // @end
    uint32_t kind = fast->tokens.kinds.items[index];
    uint32_t choice = choice_for_kind(fast->tables, fast->run.state, kind);
    // @if gaps
    choice = fast_tokens_heed_gap(&fast->tokens, &machine->lookahead, choice, index);
    // @end
    choice = fast_path_look_further(fast, &machine->lookahead, choice);
    // @if trials
    while (choice % CHOICE_TYPES != CHOICE_LOOKAHEAD) {
        if (fast_path_try_choice(fast, &machine->stack, choice)) {
            return fast->run.depth <= fast->run.max_depth;
        }
        fast_moves_note_reach(&fast->run);
        if (!fast_moves_may_go_back(&fast->run)) {
            break;
        }
        choice = fast_path_go_back(fast, &machine->lookahead);
    }
    return false;
    // @else
    return choice % CHOICE_TYPES == CHOICE_MOVE &&
           fast_path_try_choice(fast, &machine->stack, choice) &&
           fast->run.depth <= fast->run.max_depth;
    // @end
}

#endif
