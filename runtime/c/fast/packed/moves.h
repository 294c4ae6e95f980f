// Takes one token by whatever moves, lookahead and trials it needs.
#ifndef PSN_FAST_PACKED_MOVES_H_INCLUDED
#define PSN_FAST_PACKED_MOVES_H_INCLUDED

#include "lexing.h"
#include "undo.h"
// @if trials
#include "open_choices.h"
// @end

typedef enum {
    GOES_ON,
    HAS_TAKEN,
    HAS_FAILED,
    HAS_ENDED, // Only the end of input is left to take.
    NEEDS_ENGINE
} Progress;

// Follows lookahead states over the tokens after the one that lies `*peeked` ahead. Returns false
// if the engine must lex one.
ALWAYS_INLINE bool look_ahead(Runner *runner, Entry *entry, uint32_t *peeked) {
    (void)runner, (void)entry, (void)peeked;
    // @if peeks
    while (form_of(*entry) == ENTRY_LOOKAHEAD || form_of(*entry) == ENTRY_GAP) {
        const Token *token = runner->now.token + *peeked;
        // @if gaps
        if (form_of(*entry) == ENTRY_GAP) {
            *entry = entry_by_gap(index_of(*entry), gap_before(runner, token));
            continue;
        }
        // @end
        if (is_unknown(token[1].kind) && !lex_more(runner)) {
            return false;
        }
        *entry = entry_by_peeking(index_of(*entry), runner->now.token[++*peeked].kind);
    }
    // @end
    return true;
}

// Skips go before the first Enter that is still open at their token. If the rule that a jump has
// put them before turns out to be empty, they are taken out again.
NEVER_INLINE void check_skips(Runner *runner) {
    Place *now = &runner->now;
    psn_CompactEvent *node = runner->events + runner->skips_index;
    size_t length = length_of_node(node, now->out);
    if (length > 0) {
        uint32_t count = (uint32_t)count_skips(now->token);
        move_marks(node - count, node, length, now->token[-1].end);
        note_change(now, CHANGE_SKIPS, runner->skips_index - count, token_index(runner, now));
        now->out -= count;
        runner->skips_index = NO_SKIPS_YET;
    }
}

ALWAYS_INLINE Progress make_return(Runner *runner, const PackedMove *move) {
    Place *now = &runner->now;
    if (now->top == runner->stack) {
        return NEEDS_ENGINE;
    }
    // @if left
    if (move->closed && !may_exit_left(&runner->machine->output, now->node)) {
        return NEEDS_ENGINE;
    }
    // @end
    // @if trials
    if (move->cut != CUT_NONE && !pass_cut(runner, move->cut)) {
        return HAS_FAILED;
    }
    // @end
    write_marks(now, packed_marks + move->first_mark, move->before_token, now->out[-1].end_, false);
    // @if left
    if (move->closed) {
        close_node(runner, now);
    }
    // @end
    pop_frame(runner, now);
    if (runner->skips_index != NO_SKIPS_YET) {
        check_skips(runner);
    }
    return GOES_ON;
}

// A jump, or a take.
ALWAYS_INLINE Progress make_move_on(Runner *runner, const PackedMove *move) {
    const psn_CompactEvent *marks = packed_marks + move->first_mark;
    Place now = runner->now;
    // @if left
    if (move->wraps) {
        wrap_node(runner, &now, move);
    }
    // @end
    if (RARELY(move->before_skips > 0)) {
        marks = write_marks(&now, marks, move->before_skips, now.out[-1].end_, false);
    }
    if (runner->skips_index == NO_SKIPS_YET && move->before_token + move->from_token > 0) {
        write_skips(runner, &now);
        runner->skips_index =
            count_skips(now.token) > 0 ? (uint32_t)(now.out - runner->events) : NO_SKIPS_YET;
    }
    marks = descend(runner, &now, move, marks, move->form != ENTRY_ANY_MOVE);
    if (move->type == MOVE_JUMP) {
        runner->now = now;
        return GOES_ON;
    }
    write_token(&now, move, marks, false);
    runner->place = now;
    runner->now = now;
    runner->skips_index = NO_SKIPS_YET;
    return HAS_TAKEN;
}

ALWAYS_INLINE Progress make_move(Runner *runner, Entry entry) {
    const PackedMove *move = move_of(entry);
    if (entry == NO_ENTRY) {
        return HAS_FAILED;
    }
    if (RARELY(runner->now.state == STATE_END)) {
        return HAS_ENDED;
    }
    if (RARELY(move->type == MOVE_FAIL ||
               (!has_room_for_move(runner, &runner->now) && !make_room(runner, 0)))) {
        return NEEDS_ENGINE;
    }
    return move->type == MOVE_RETURN ? make_return(runner, move) : make_move_on(runner, move);
}

// `entry` is due where the parser is now. After going back, the token may be an earlier one.
NEVER_INLINE Progress finish_token(Runner *runner, Entry entry) {
    Decision decision = decide(entry);
    while (look_ahead(runner, &decision.entry, &decision.peeked)) {
        // @if trials
        if (form_of(decision.entry) == ENTRY_TRIAL &&
            is_known_to_fail(runner, index_of(decision.entry))) {
            decision.entry = entry_after_trial(index_of(decision.entry));
            continue;
        }
        if (!heed_trial(runner, &decision)) {
            break;
        }
        // @end
        Progress progress = make_move(runner, decision.entry);
        // @if trials
        if (progress == HAS_FAILED && go_back(runner, &decision)) {
            continue;
        }
        // @end
        if (progress != GOES_ON) {
            return progress;
        }
        decision = decide(entry_for(runner->now.state, runner->now.token->kind));
    }
    return NEEDS_ENGINE;
}

#endif
