// Takes tokens by the tables of moves: those that the coded states leave, and all of them in a
// grammar that is too large to code.
#ifndef PSN_FAST_MOVES_H_INCLUDED
#define PSN_FAST_MOVES_H_INCLUDED

#include "fast_path.h"
#include "scanner.h"
// @if contexts
#include "contexts.h"
// @end
// @if cuts
#include "open_choices.h"
// @end
// @if peeks
#include "peeking.h"
// @end

enum {
    MAX_DRAFT_FRAMES = 32
};

// Those that the moves for one token have met.
typedef struct {
    size_t count;
    // @if cuts
    Change *first_change; // The first that the moves have made.
    // @end
} Trials;

ALWAYS_INLINE Trials no_trials(const FastPath *fast) {
    Trials trials;
    (void)fast;
    trials.count = 0;
    // @if cuts
    trials.first_change = fast->change;
    // @end
    return trials;
}

// The moves for one token so far. Their frames are kept aside, so that they can be given up.
typedef struct {
    Place place;
    size_t frame_count;
    size_t open_rules;           // Entered by these moves.
    psn_CompactEvent *skips_out; // Where the skips will go.
    Trials trials;
} Draft;

ALWAYS_INLINE uint32_t choice_for(uint32_t state, uint32_t kind) {
    const psn_Tables *tables = &grammar_tables;
    size_t cell = (size_t)tables->state_row[state] + kind;
    uint32_t is_listed = tables->row_token[cell] == kind + 1;
    return tables->choices[tables->state_choices[state] + (tables->row_slot[cell] & -is_listed)];
}

// @if peeks
ALWAYS_INLINE uint32_t peek_on(FastPath *fast, uint32_t choice, Peek *peek) {
    while (choice % CHOICE_TYPES == CHOICE_LOOK && peek_further(fast, peek)) {
        choice = choice_for(choice / CHOICE_TYPES, peek->kind);
    }
    return choice;
}

NEVER_INLINE uint32_t choose_by_peeking(FastPath *fast, uint32_t choice, Scanned token) {
    Peek peek = start_peeking(token.end, token.kind, mode_under(fast, 0));
    return peek_on(fast, choice, &peek);
}
// @end

// @if gaps
ALWAYS_INLINE uint32_t choose_by_gap(const FastPath *fast, uint32_t choice, Scanned token) {
    uint32_t gap = GAP_NONE;
    if (token.skip_count > 0) {
        uint32_t length = fast->skips[0][token.skip_count - 1].end_ - fast->place.out[-1].end_;
        gap = memchr(cursor_of(fast), '\n', length) ? GAP_LINE : GAP_BLANK;
    }
    return grammar_tables.choices[grammar_tables.state_choices[choice / CHOICE_TYPES] + gap];
}
// @end

// A gap is only asked for first.
ALWAYS_INLINE uint32_t heed_gap(FastPath *fast, uint32_t choice, Scanned token) {
    (void)fast, (void)token;
    // @if gaps
    if (choice % CHOICE_TYPES == CHOICE_GAP) {
        return choose_by_gap(fast, choice, token);
    }
    // @end
    return choice;
}

// Where a token's moves have come to, for a trial that they meet.
typedef struct {
    uint32_t state, depth;
    Trials *trials;
} Trying;

// @if cuts
// What is left after some alternatives have failed. A cut's decision may peek on from where it was,
// so it is made again from its start.
NEVER_INLINE uint32_t pass_alternatives(FastPath *fast, const Choice *open, uint32_t state,
                                        Scanned token) {
    uint32_t choice = open->trial * CHOICE_TYPES + CHOICE_TRY;
    if (grammar_tables.trial_nesting[open->trial] == 0) {
        choice = heed_gap(fast, choice_for(state, token.kind), token);
    }
    // @if peeks
    Peek peek = start_peeking(token.end, token.kind, mode_under(fast, 0));
    // @end
    for (uint32_t passed = 0;; passed++) {
        // @if peeks
        choice = peek_on(fast, choice, &peek);
        // @end
        if (passed == open->passed || choice % CHOICE_TYPES != CHOICE_TRY) {
            return choice;
        }
        choice = grammar_tables.trial_else[choice / CHOICE_TYPES];
    }
}

// Opens a choice, or goes on with one that was opened when the token was taken before.
ALWAYS_INLINE uint32_t choose_by_trial(FastPath *fast, uint32_t choice, Scanned token,
                                       Trying trying) {
    Choice *open = meet_choice(fast, trying.trials->first_change, trying.trials->count++);
    if (RARELY(!open)) {
        fast->is_full = true;
        return choice;
    }
    open->depth = trying.depth;
    open->trial = choice / CHOICE_TYPES;
    if (open->passed > 0) {
        choice = pass_alternatives(fast, open, trying.state, token);
    }
    open->is_spent = choice % CHOICE_TYPES == CHOICE_MOVE;
    if (choice % CHOICE_TYPES != CHOICE_TRY) {
        return choice;
    }
    open->trial = choice / CHOICE_TYPES;
    return (uint32_t)grammar_tables.trial_move[open->trial] * CHOICE_TYPES;
}
// @end

// Returns NO_MOVE if the way fails, and for the engine to decide.
ALWAYS_INLINE uint32_t move_of_choice(FastPath *fast, uint32_t choice, Scanned token,
                                      Trying trying) {
    (void)trying;
    choice = heed_gap(fast, choice, token);
    // @if peeks
    if (choice % CHOICE_TYPES == CHOICE_LOOK) {
        choice = choose_by_peeking(fast, choice, token);
    }
    // @end
    // @if cuts
    if (choice % CHOICE_TYPES == CHOICE_TRY) {
        choice = choose_by_trial(fast, choice, token, trying);
    }
    if (RARELY(choice == NO_MOVE)) {
        fast->has_failed = true;
        // @if contextual
        // The engine tries whether the token can be read in another way.
        fast->has_failed = !has_trait(&grammar_tables, token.kind, TRAIT_CONTESTED);
        // @end
    }
    // @end
    return choice % CHOICE_TYPES == CHOICE_MOVE ? choice / CHOICE_TYPES : (uint32_t)NO_MOVE;
}

ALWAYS_INLINE uint32_t move_for(FastPath *fast, Draft *draft, Scanned token) {
    uint32_t choice = choice_for(draft->place.state, token.kind);
    size_t depth = (size_t)(draft->place.top - fast->stack) + draft->frame_count;
    Trying trying = {draft->place.state, (uint32_t)depth, &draft->trials};
    return move_of_choice(fast, choice, token, trying);
}

// The Enters that are open at the token move behind its skips.
ALWAYS_INLINE void draft_token(const FastPath *fast, Draft *draft, Scanned token, uint32_t label) {
    psn_CompactEvent *out = draft->place.out;
    if (draft->open_rules == 0) {
        put_skips(out, fast, token.skip_count);
    } else if (token.skip_count > 0) {
        uint32_t start = fast->skips[0][token.skip_count - 1].end_;
        for (psn_CompactEvent *mark = out; mark-- > draft->skips_out;) {
            put_event(mark + token.skip_count, mark->tag, mark->kind, mark->label, start);
        }
        put_skips(draft->skips_out, fast, token.skip_count);
    }
    out += token.skip_count;
    put_event(out, PSN_EV_TOKEN, token.kind, label, offset_of(token.end, fast->window.origin));
    draft->place.out = out + 1;
}

ALWAYS_INLINE void draft_mark(Draft *draft, bool is_enter, uint32_t step) {
    const psn_Tables *tables = &grammar_tables;
    draft->skips_out = draft->open_rules == 0 ? draft->place.out : draft->skips_out;
    draft->open_rules += is_enter ? 1 : -(size_t)(draft->open_rules > 0);
    put_mark(draft->place.out++, is_enter ? PSN_EV_ENTER : PSN_EV_EXIT, tables->step_rule[step],
             tables->step_label[step]);
}

// @if left
// Where changes are not noted, a wrap must come in the move that takes the token.
ALWAYS_INLINE bool draft_left_step(FastPath *fast, Draft *draft, uint32_t move, uint32_t step) {
    const psn_Tables *tables = &grammar_tables;
    Place *place = &draft->place;
    uint32_t tag = tables->step_tag[step];
    if (tag == STEP_WRAP) {
        (void)move;
        // @if !cuts
        if (tables->move_type[move] != MOVE_TAKE) {
            return false;
        }
        // @end
        place->out =
            wrap_events(fast, place->out, tables->step_rule[step], tables->step_label[step]);
        return true;
    }
    if (tag == STEP_EXIT_LEFT && !may_exit_left(fast, place->open_left_rules)) {
        return false;
    }
    draft_mark(draft, tag == STEP_ENTER_LEFT, step);
    place->open_left_rules += tag == STEP_ENTER_LEFT ? 1 : SIZE_MAX;
    return true;
}
// @end

ALWAYS_INLINE bool draft_steps(FastPath *fast, Draft *draft, uint32_t move, Scanned token) {
    const psn_Tables *tables = &grammar_tables;
    for (uint32_t step = tables->move_steps[move]; step < tables->move_steps[move + 1]; step++) {
        uint32_t tag = tables->step_tag[step];
        if (tag == STEP_TOKEN) {
            // @if soft
            token.kind = tables->step_kind[step] != 0 ? tables->step_kind[step] : token.kind;
            // @end
            draft_token(fast, draft, token, tables->step_label[step]);
        } else if (tag < STEP_TOKEN) {
            draft_mark(draft, tag == STEP_ENTER, step);
        }
        // @if left
        if (tag > STEP_TOKEN && !draft_left_step(fast, draft, move, step)) {
            return false;
        }
        // @end
    }
    return true;
}

ALWAYS_INLINE uint32_t *copy_frames(uint32_t *to, const uint32_t *from, size_t count) {
    for (size_t i = 0; i < count; i++) {
        to[i] = ((const volatile uint32_t *)from)[i]; // So few are not worth a call of memcpy.
    }
    return to + count;
}

ALWAYS_INLINE uint32_t *push_frames(uint32_t *to, uint32_t move) {
    const psn_Tables *tables = &grammar_tables;
    for (uint32_t i = tables->move_frames[move], end = tables->move_frames[move + 1]; i < end;
         i++) {
        *(volatile uint32_t *)to++ = tables->frames[i];
    }
    return to;
}

// @if modes
ALWAYS_INLINE void take_mode_actions(FastPath *fast, uint32_t kind) {
    const psn_Tables *tables = &grammar_tables;
    if (tables->token_flags[kind] & FLAG_MODAL) {
        pop_modes(fast, tables->token_pops[kind]);
        for (uint32_t i = tables->token_pushes[kind]; i < tables->token_pushes[kind + 1]; i++) {
            *fast->modes_top++ = tables->pushed_modes[i];
        }
    }
}
// @end

ALWAYS_INLINE uint32_t draft_return(FastPath *fast, Draft *draft, const uint32_t *own_frames) {
    if (draft->frame_count > 0) {
        uint32_t frame = own_frames[--draft->frame_count];
        // @if cuts
        size_t depth = (size_t)(draft->place.top - fast->stack) + draft->frame_count;
        note_change(fast, CHANGE_DRAFT_FRAME, depth, frame);
        // @end
        return frame;
    }
    return draft->place.top > fast->stack ? leave_frame(fast, draft->place.top--)
                                          : (uint32_t)STATE_END;
}

ALWAYS_INLINE bool has_room_for_move(FastPath *fast, const psn_CompactEvent *out) {
    // @if cuts
    if (RARELY(out >= fast->out_limit || fast->change >= fast->change_limit)) {
        fast->is_full = true;
        return false;
    }
    return true;
    // @else
    return out < fast->out_limit;
    // @end
}

// Whether there is room for a move, and no cut stands in its way.
ALWAYS_INLINE bool may_make_move(FastPath *fast, const Draft *draft, uint32_t move) {
    (void)move;
    if (!has_room_for_move(fast, draft->place.out)) {
        return false;
    }
    // @if cuts
    uint32_t cut = grammar_tables.move_cut[move];
    size_t depth = (size_t)(draft->place.top - fast->stack) + draft->frame_count;
    if (cut != CUT_NONE) {
        return pass_cut(fast, cut, (uint32_t)depth);
    }
    // @end
    return true;
}

// Returns false, with the place as it was, if the engine must take the token.
ALWAYS_INLINE bool take_by_table(FastPath *fast, Scanned token) {
    const psn_Tables *tables = &grammar_tables;
    uint32_t own_frames[MAX_DRAFT_FRAMES];
    Draft draft = {fast->place, 0, 0, NULL, no_trials(fast)};
    for (;;) {
        uint32_t move = move_for(fast, &draft, token);
        size_t count = (size_t)tables->move_frames[move + 1] - tables->move_frames[move];
        size_t room = (size_t)(fast->stack_limit - draft.place.top);
        if (move == NO_MOVE || !may_make_move(fast, &draft, move) ||
            draft.frame_count + count > room || !draft_steps(fast, &draft, move, token)) {
            return false;
        }
        draft.place.state = tables->move_next[move];
        if (tables->move_type[move] == MOVE_TAKE) {
            draft.place.top = copy_frames(draft.place.top, own_frames, draft.frame_count);
            draft.place.top = push_frames(draft.place.top, move);
            // @if modes
            take_mode_actions(fast, token.kind);
            // @end
            // @if contexts
            draft.place.lexer = pass_token(fast, draft.place.lexer, token.kind);
            // @end
            fast->place = draft.place;
            return true;
        }
        if (tables->move_type[move] == MOVE_RETURN) {
            draft.place.state = draft_return(fast, &draft, own_frames);
        } else if (draft.frame_count + count <= MAX_DRAFT_FRAMES) {
            push_frames(own_frames + draft.frame_count, move);
            draft.frame_count += count;
        } else {
            return false;
        }
    }
}

ALWAYS_INLINE Scanned scan_unless_peeked(FastPath *fast, const uint8_t *cursor, uint32_t mode) {
    // @if peeks
    if (is_peeked(fast, cursor, mode) && fast->peeked.skip_count <= 1) {
        fast->skips[0][0] = fast->skips[1][0];
        return make_lexeme(fast->peeked.end, fast->peeked.kind, fast->peeked.skip_count);
    }
    // @end
    return scan_lexeme(&fast->window, cursor, mode, fast->skips[0]);
}

// The next token, whose skips go to the first list.
ALWAYS_INLINE Scanned scan_upcoming(FastPath *fast, const uint8_t *cursor) {
    // @if contexts
    uint32_t mode =
        mode_in_context(&grammar_tables, mode_under(fast, 0), fast->place.lexer.context);
    Scanned token = scan_unless_peeked(fast, cursor, mode);
    return heed_layout(fast, &fast->place.lexer, cursor, token, fast->skips[0]);
    // @else
    return scan_unless_peeked(fast, cursor, mode_under(fast, 0));
    // @end
}

// Returns whether it took so many tokens.
NEVER_INLINE bool run_table_moves(FastPath *fast, size_t count) {
    const uint8_t *cursor = cursor_of(fast);
    for (; count > 0; count--) {
        Scanned token = scan_upcoming(fast, cursor);
        // @if cuts
        Change *first_change = fast->change;
        // @end
        if (is_unknown(token.kind) || !take_by_table(fast, token)) {
            // @if cuts
            undo_changes(fast, first_change);
            // @end
            return false;
        }
        cursor = token.end;
    }
    return true;
}

#endif
