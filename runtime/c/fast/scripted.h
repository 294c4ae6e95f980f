// Takes tokens by the scripts of their moves, in a grammar that is too large to code. The processor
// cannot guess how many marks or frames a move has, so two of each are always copied, and those
// that it lacks are overwritten.
#ifndef PSN_FAST_SCRIPTED_H_INCLUDED
#define PSN_FAST_SCRIPTED_H_INCLUDED

#include "moves.h"

// The parser within a token.
typedef struct {
    Place place;
    uint32_t end;     // Where the events end.
    bool has_entered; // A rule is open, so the skips have been written.
    Trials trials;
} Runner;

typedef enum {
    SCRIPT_GOES_ON,
    SCRIPT_HAS_TAKEN,
    SCRIPT_GIVES_UP
} ScriptEnd;

ALWAYS_INLINE void copy_two_marks(psn_CompactEvent *out, const psn_CompactEvent *marks,
                                  uint32_t end) {
#ifdef IS_LITTLE_ENDIAN
    if (sizeof *out == 8) {
        uint64_t pair[2];
        memcpy(pair, marks, sizeof pair);
        pair[0] |= (uint64_t)end << 32;
        pair[1] |= (uint64_t)end << 32;
        memcpy(out, pair, sizeof pair);
        return;
    }
#endif
    out[0] = marks[0];
    out[1] = marks[1];
    out[0].end_ = out[1].end_ = end;
}

// Returns the marks after them.
ALWAYS_INLINE const psn_CompactEvent *run_marks(Runner *runner, const psn_CompactEvent *marks,
                                                size_t count) {
    copy_two_marks(runner->place.out, marks, runner->end);
    for (size_t i = 2; RARELY(i < count); i += 2) {
        copy_two_marks(runner->place.out + i, marks + i, runner->end);
    }
    runner->place.out += count;
    return marks + count;
}

ALWAYS_INLINE void run_skips(const FastPath *fast, Runner *runner, Scanned *token) {
    runner->place.out = put_skips(runner->place.out, fast, token->skip_count);
    runner->end = runner->place.out[-1].end_;
    token->skip_count = 0;
}

ALWAYS_INLINE const psn_CompactEvent *run_lead(FastPath *fast, Runner *runner,
                                               const Script *script) {
    const psn_CompactEvent *marks = script_marks + script->first_mark;
    (void)fast;
    // @if left
    if (script->wraps) {
        runner->place.out = wrap_events(fast, runner->place.out, marks[-1].kind, marks[-1].label);
    }
    // @end
    return run_marks(runner, marks, script->before_skips);
}

ALWAYS_INLINE void run_frames(Runner *runner, const Script *script) {
    if (RARELY(script->frame_count > 2)) {
        push_frames(runner->place.top, (uint32_t)(script - scripts));
    }
    memcpy(runner->place.top, script->frames, sizeof script->frames);
    runner->place.top += script->frame_count;
    runner->place.state = script->next;
    runner->place.open_left_rules += (size_t)script->left_rules;
}

ALWAYS_INLINE ScriptEnd run_take(FastPath *fast, Runner *runner, const Script *script,
                                 const psn_CompactEvent *marks, Scanned *token) {
    run_skips(fast, runner, token);
    marks = run_marks(runner, marks, script->before_token);
    runner->end = offset_of(token->end, fast->window.origin);
    uint32_t kind = token->kind;
    // @if soft
    kind = script->kind != 0 ? script->kind : kind;
    // @end
    put_event(runner->place.out++, PSN_EV_TOKEN, kind, script->label, runner->end);
    run_marks(runner, marks, script->after_token);
    run_frames(runner, script);
    return SCRIPT_HAS_TAKEN;
}

// If it ends a rule that was entered for this token, then the skips do not belong before that.
ALWAYS_INLINE ScriptEnd run_return(FastPath *fast, Runner *runner, const Script *script) {
    Place *place = &runner->place;
    if (RARELY(runner->has_entered || place->top == fast->stack)) {
        return SCRIPT_GIVES_UP;
    }
    // @if left
    if (RARELY(fast->wraps > 0) && script->left_rules < 0 &&
        !may_exit_left(fast, place->open_left_rules)) {
        return SCRIPT_GIVES_UP;
    }
    // @end
    run_marks(runner, script_marks + script->first_mark, script->before_skips);
    place->open_left_rules += (size_t)script->left_rules;
    place->state = leave_frame(fast, place->top--);
    return SCRIPT_GOES_ON;
}

ALWAYS_INLINE ScriptEnd run_jump(FastPath *fast, Runner *runner, const Script *script,
                                 Scanned *token) {
    // @if !cuts
    // Giving up goes back to the place before this token, whose frames must not be overwritten.
    if (script->wraps || runner->place.top < fast->place.top) {
        return SCRIPT_GIVES_UP;
    }
    // @end
    const psn_CompactEvent *marks = run_lead(fast, runner, script);
    if (script->before_token > 0) {
        runner->has_entered |= token->skip_count > 0;
        run_skips(fast, runner, token);
        run_marks(runner, marks, script->before_token);
    }
    run_frames(runner, script);
    return runner->place.top < fast->script_stack_limit ? SCRIPT_GOES_ON : SCRIPT_GIVES_UP;
}

ALWAYS_INLINE ScriptEnd run_script(FastPath *fast, Runner *runner, size_t entry, Scanned *token) {
    const Script *script = &scripts[entry / SCRIPT_FORMS];
    size_t form = entry % SCRIPT_FORMS;
    if (form == SCRIPT_TAKE) {
        return run_take(fast, runner, script, script_marks + script->first_mark, token);
    }
    if (form == SCRIPT_RETURN) {
        return run_return(fast, runner, script);
    }
    if (form == SCRIPT_LEAD_AND_TAKE) {
        return run_take(fast, runner, script, run_lead(fast, runner, script), token);
    }
    return form == SCRIPT_JUMP ? run_jump(fast, runner, script, token) : SCRIPT_GIVES_UP;
}

ALWAYS_INLINE uint32_t settle_choice(FastPath *fast, Runner *runner, uint32_t choice,
                                     Scanned token) {
    size_t depth = (size_t)(runner->place.top - fast->stack);
    Trying trying = {runner->place.state, (uint32_t)depth, &runner->trials};
    return move_of_choice(fast, choice, token, trying);
}

// The next move, as `move * SCRIPT_FORMS + form`.
ALWAYS_INLINE size_t find_entry(FastPath *fast, Runner *runner, Scanned token) {
    // @if has_script_entries
    size_t row = (size_t)runner->place.state * (grammar_tables.token_count + 1);
    if (USUALLY(script_entries[row + token.kind] != 0)) {
        return script_entries[row + token.kind];
    }
    // @end
    uint32_t choice = choice_for(runner->place.state, token.kind);
    uint32_t move = choice / CHOICE_TYPES;
    if (RARELY(choice % CHOICE_TYPES != CHOICE_MOVE || choice == NO_MOVE)) {
        move = settle_choice(fast, runner, choice, token);
    }
    return (size_t)move * SCRIPT_FORMS + scripts[move].form;
}

// Returns false, with the place as it was, if the token must be taken in another way.
ALWAYS_INLINE bool take_by_scripts(FastPath *fast, Runner *runner, const Scanned scanned) {
    Scanned token = scanned;
    ScriptEnd end = SCRIPT_GOES_ON;
    while (end == SCRIPT_GOES_ON) {
        end = run_script(fast, runner, find_entry(fast, runner, scanned), &token);
        if (end == SCRIPT_GOES_ON && RARELY(!has_room_for_move(fast, runner->place.out))) {
            return false;
        }
    }
    return end == SCRIPT_HAS_TAKEN;
}

// Takes tokens up to one that the tables of moves must take.
NEVER_INLINE void run_scripts(FastPath *fast) {
    const uint8_t *cursor = cursor_of(fast);
    Runner runner;
    runner.place = fast->place;
    runner.end = fast->place.out[-1].end_;
    fast->script_stack_limit =
        fast->stack_limit -
        least_of((size_t)MOST_FRAMES + 2, (size_t)(fast->stack_limit - fast->stack));
    while (runner.place.top < fast->script_stack_limit &&
           has_room_for_move(fast, runner.place.out)) {
        Scanned token = scan_upcoming(fast, cursor);
        runner.has_entered = false;
        runner.trials = no_trials(fast);
        if (RARELY(is_unknown(token.kind) || !take_by_scripts(fast, &runner, token))) {
            // @if cuts
            undo_changes(fast, runner.trials.first_change);
            // @end
            return;
        }
        // @if modes
        take_mode_actions(fast, token.kind);
        // @end
        // @if contexts
        runner.place.lexer = pass_token(fast, fast->place.lexer, token.kind);
        // @end
        fast->place = runner.place;
        cursor = token.end;
    }
}

#endif
