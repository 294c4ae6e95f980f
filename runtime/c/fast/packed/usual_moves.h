// The inner loop: takes the tokens that need only short moves, with the place in registers.
#ifndef PSN_FAST_PACKED_USUAL_MOVES_H_INCLUDED
#define PSN_FAST_PACKED_USUAL_MOVES_H_INCLUDED

#include "lexing.h"
#include "steps.h"

ALWAYS_INLINE void make_short_take(const Runner *runner, Place *place, const PackedMove *move) {
    write_skips(runner, place);
    const psn_CompactEvent *marks = packed_marks + move->first_mark;
    write_token(place, move, descend(runner, place, move, marks, true), true);
}

ALWAYS_INLINE bool may_return(const Runner *runner, const Place *place) {
    return USUALLY(place->top != runner->stack) && USUALLY(place->change < runner->change_limit) &&
           USUALLY(place->out < runner->out_limit);
}

ALWAYS_INLINE void write_short_exit(Place *place, const PackedMove *move) {
    place->out[0] = packed_marks[move->first_mark];
    place->out[0].end_ = place->token[-1].end;
    place->out += move->before_token;
}

// Returns false if the entry is no short return that can be made at once.
ALWAYS_INLINE bool make_short_return(const Runner *runner, Place *place, Entry entry) {
    if (form_of(entry) == ENTRY_RETURN && may_return(runner, place)) {
        write_short_exit(place, move_in_form(entry, ENTRY_RETURN));
        pop_frame(runner, place);
        return true;
    }
    // @if left
    if (form_of(entry) == ENTRY_RETURN_LEFT && may_return(runner, place) &&
        may_exit_left(&runner->machine->output, place->node)) {
        write_short_exit(place, move_in_form(entry, ENTRY_RETURN_LEFT));
        close_node(runner, place);
        pop_frame(runner, place);
        return true;
    }
    // @end
    return false;
}

// Heeds the gap, or the token after if that settles on a move. Else it returns the same entry.
ALWAYS_INLINE Entry decide_at_once(const Runner *runner, const Place *place, Entry entry) {
    (void)runner, (void)place;
    // @if gaps
    if (form_of(entry) == ENTRY_GAP) {
        return entry_by_gap(index_of(entry), gap_before(runner, place->token));
    }
    // @end
    // @if peeks
    if (form_of(entry) == ENTRY_LOOKAHEAD && !is_unknown(place->token[1].kind)) {
        Entry settled = entry_by_peeking(index_of(entry), place->token[1].kind);
        return form_of(settled) < ENTRY_LOOKAHEAD ? settled : entry;
    }
    // @end
    return entry;
}

// Makes the moves before a short take, and returns that. Else it returns the entry that stops it.
ALWAYS_INLINE Entry lead_up_to_take(const Runner *runner, Place *place, Entry entry) {
    while (form_of(entry) != ENTRY_TAKE) {
        if (make_short_return(runner, place, entry)) {
            entry = entry_for(place->state, place->token->kind);
            continue;
        }
        // @if left
        if (form_of(entry) == ENTRY_WRAP_AND_TAKE &&
            USUALLY(place->change < runner->change_limit) &&
            USUALLY(place->out < runner->out_limit)) {
            wrap_node(runner, place, move_in_form(entry, ENTRY_WRAP_AND_TAKE));
            return entry - ENTRY_WRAP_AND_TAKE + ENTRY_TAKE;
        }
        // @end
        Entry decided = decide_at_once(runner, place, entry);
        if (RARELY(decided == entry)) {
            break;
        }
        entry = decided;
    }
    return entry;
}

// Returns false just after a token, if the next needs care or room. Else `*unusual` is due.
NEVER_INLINE bool make_usual_moves(Runner *runner, Entry *unusual) {
    Place place = runner->place;
    while (USUALLY(is_usual(place.token->kind) && place.out < runner->out_limit &&
                   place.top < runner->top_limit)) {
        Entry entry = entry_for(place.state, place.token->kind);
        if (form_of(entry) != ENTRY_TAKE) {
            runner->place = place;
            entry = lead_up_to_take(runner, &place, entry);
            if (RARELY(form_of(entry) != ENTRY_TAKE)) {
                runner->now = place;
                *unusual = entry;
                return true;
            }
        }
        make_short_take(runner, &place, move_in_form(entry, ENTRY_TAKE));
    }
    runner->place = place;
    runner->now = place;
    return false;
}

#endif
