// Carries out a plan: either all of it happens, or the parser stops and none of it is seen.
#ifndef PSN_ENGINE_COMMIT_H_INCLUDED
#define PSN_ENGINE_COMMIT_H_INCLUDED

#include "machine.h"
// @if left
#include "wraps.h"
// @end

// What stands in the events for the token of a plan.
enum {
    SHOW_TOKEN = 0,
    SHOW_ERROR = 1,
    SHOW_NOTHING = 2,
};

// What a plan takes: a token of the input, an inserted one, or nothing.
typedef struct {
    uint32_t showing, kind;
    uint64_t end;
    uint32_t trivia_end;
} Taken;

// Trivia go before the first Enter that is still open at the token, or else before the token.
// Returns how many of the plan's steps come first.
static uint32_t machine_place_of_trivia(const Machine *machine) {
    const Tables *tables = machine->tables;
    uint32_t place = 0;
    uint32_t passed = 0;
    uint32_t open_rules = 0;
    for (uint32_t i = 0; i < machine->plan.count; i++) {
        uint32_t move = machine->plan.items[i];
        for (uint32_t step = tables->move_steps[move]; step < tables->move_steps[move + 1];
             step++) {
            if (open_rules == 0) {
                place = passed;
            }
            if (tables->step_tag[step] == STEP_TOKEN) {
                return place;
            }
            uint32_t tag = tag_of_step(tables->step_tag[step]);
            if (tag == TAG_ENTER) {
                open_rules++;
            } else if (tag == TAG_EXIT && open_rules > 0) {
                open_rules--;
            }
            passed++;
        }
    }
    return passed;
}

static void machine_write_trivia(Machine *machine, uint32_t trivia_end) {
    for (uint32_t i = machine->lookahead.first_trivia; i < trivia_end; i++) {
        Trivia trivia = machine->lookahead.trivia.items[i];
        // @if layout
        if (trivia.tag == TAG_ERROR && trivia.kind != FAULT_NONE) {
            output_add_fault(&machine->output, trivia.kind);
            continue;
        }
        // @end
        if (trivia.tag == TAG_ERROR) {
            output_add_error(&machine->output);
        } else {
            output_add(&machine->output, trivia.tag, trivia.kind, 0, trivia.end);
        }
    }
    machine->lookahead.first_trivia = trivia_end;
}

static inline void machine_write_token(Machine *machine, uint32_t step, uint32_t kind,
                                       uint64_t end) {
    const Tables *tables = machine->tables;
    // @if soft
    if (tables->step_kind[step] != 0) {
        output_add(&machine->output, TAG_TOKEN, tables->step_kind[step], tables->step_label[step],
                   end);
        return;
    }
    // @end
    output_add(&machine->output, TAG_TOKEN, kind, tables->step_label[step], end);
}

static void machine_write_step(Machine *machine, uint32_t step, Taken taken) {
    const Tables *tables = machine->tables;
    if (tables->step_tag[step] != STEP_TOKEN) {
        output_add_marks(&machine->output, step, step + 1);
    } else if (taken.showing == SHOW_TOKEN) {
        machine_write_token(machine, step, taken.kind, taken.end);
    } else if (taken.showing == SHOW_ERROR) {
        output_add_error(&machine->output);
    }
}

static void machine_write_plan(Machine *machine, Taken taken) {
    const Tables *tables = machine->tables;
    bool has_trivia = taken.trivia_end > machine->lookahead.first_trivia;
    uint32_t place = 0;
    if (has_trivia && machine->plan.count == 1) {
        uint32_t move = machine->plan.items[0];
        place = tables->move_skips[move] - tables->move_steps[move];
    } else if (has_trivia) {
        place = machine_place_of_trivia(machine);
    }
    uint32_t written = 0;
    for (uint32_t i = 0; i < machine->plan.count; i++) {
        uint32_t move = machine->plan.items[i];
        for (uint32_t step = tables->move_steps[move]; step < tables->move_steps[move + 1];
             step++) {
            if (has_trivia && written == place) {
                machine_write_trivia(machine, taken.trivia_end);
            }
            machine_write_step(machine, step, taken);
            written++;
        }
    }
}

// Makes the events final, but for those of an open `@left` rule. Returns false after a stop.
static bool machine_publish(Machine *machine) {
    // @if left
    if (!machine_is_stopped(machine)) {
        output_track_left_rules(&machine->output);
    }
    // @end
    if (machine_is_stopped(machine)) {
        return false;
    }
    machine->output.ready = events_count(&machine->output.events);
    machine->lookahead.lexer.scanner.reader.hold = machine->output.end;
    // @if left
    if (machine->output.nodes.count > 0) {
        machine->output.ready = machine->output.nodes.items[0];
        machine->lookahead.lexer.scanner.reader.hold = machine->output.held_start;
    }
    // @end
    return true;
}

// @if modes
static void machine_apply_mode_actions(Machine *machine, uint32_t kind) {
    lookahead_change_modes(&machine->lookahead, kind);
}
// @end

// @if contexts
static void machine_follow_context(Machine *machine, Taken taken) {
    if (taken.kind == KIND_EOF) {
        return;
    }
    machine->lookahead.context =
        context_after(machine->tables, machine->lookahead.context, taken.kind);
    // @if layout
    if (taken.showing == SHOW_TOKEN) {
        uint32_t index = machine->lookahead.first_token;
        machine->lookahead.layout.settled = machine->lookahead.layout.after_tokens.items[index];
        return;
    }
    Indentation old = machine->lookahead.layout.settled;
    machine->lookahead.layout.settled =
        layout_state_insert(&machine->lookahead.layout, old, taken.kind);
    // @end
}
// @end

// @if modes
// Returns false if they pass the limit.
static bool machine_follow_modes(Machine *machine, Taken taken) {
    // @if contexts
    machine_follow_context(machine, taken);
    // @end
    // @if journal
    if (taken.showing == SHOW_TOKEN) {
        lookahead_settle_modes(&machine->lookahead, taken.end);
        return machine->lookahead.modes.count <= machine->max_depth;
    }
    // @end
    if ((machine->tables->token_flags[taken.kind] & FLAG_MODAL) != 0) {
        machine_apply_mode_actions(machine, taken.kind);
    }
    return machine->lookahead.modes.count <= machine->max_depth;
}
// @end

// Writes the plan's events, and makes them final. Returns false after a stop.
static bool machine_write(Machine *machine, Taken taken) {
    // @if modes
    if (!machine_follow_modes(machine, taken)) {
        reader_stop(&machine->lookahead.lexer.scanner.reader, STATUS_DEPTH_LIMIT);
        return false;
    }
    // @end
    machine_write_plan(machine, taken);
    return machine_publish(machine);
}

static void machine_commit(Machine *machine, Taken taken) {
    if (overlay_depth(&machine->planned.stack) > machine->max_depth) {
        reader_stop(&machine->lookahead.lexer.scanner.reader, STATUS_DEPTH_LIMIT);
        return;
    }
    RESERVE(machine->stack, machine->planned.stack.own.count);
    if (machine_write(machine, taken)) {
        machine->state = machine->planned.state;
        TRUNCATE(machine->stack, machine->planned.stack.shared);
        for (uint32_t i = 0; i < machine->planned.stack.own.count; i++) {
            PUSH(machine->stack, machine->planned.stack.own.items[i]);
        }
    }
}

// Carries out a plan that takes no token.
static void machine_commit_returns(Machine *machine) {
    Taken nothing = {SHOW_NOTHING, KIND_EOF, 0, machine->lookahead.first_trivia};
    machine_commit(machine, nothing);
}

static Taken machine_next_token(const Machine *machine) {
    Lexeme token = lookahead_token_at(&machine->lookahead, 0);
    uint32_t showing = SHOW_TOKEN;
    if (token.kind == KIND_EOF) {
        showing = SHOW_NOTHING;
    }
    Taken taken = {showing, token.kind, token.end, token.trivia_end};
    return taken;
}

// Carries out a plan that takes the next token, and returns its kind.
static uint32_t machine_commit_token(Machine *machine) {
    Taken taken = machine_next_token(machine);
    machine_commit(machine, taken);
    lookahead_shift(&machine->lookahead);
    // @if trials
    machine->speculation.has_failed = false;
    // @end
    return taken.kind;
}

#endif
