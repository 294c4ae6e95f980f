// Recovery from a token that the parser cannot take. The parser stands just after the last token
// that it took, so no rule has been closed on account of the bad one.
//
// A search that must wait for input has no effect, and costs no work: it is done again.
#ifndef PSN_ENGINE_RECOVERY_H_INCLUDED
#define PSN_ENGINE_RECOVERY_H_INCLUDED

#include "messages.h"
#include "repair_search.h"

enum {
    // For one token, beyond what the failed plan took.
    MOVE_LIMIT = 256,
    NO_MOVE_LIMIT = 0x7FFFFFFF,
    // In events. A longer deletion is handed out as it goes.
    MAX_HELD_GARBAGE = 4096,
};

typedef struct {
    const Tables *tables;
    RepairSearch search;
    Expected expected;
    // The token that could not be taken, and where the repair now happens.
    Lexeme culprit;
    uint64_t offset;
    // Whether tokens have been dropped, and whether their Error still lacks its message.
    bool is_dropping, owes_message;
    // @if layout
    // The latest token that the repair has inserted, or 0. The NEWLINE of a line with an error
    // counts.
    uint32_t inserted;
    // @end
} Recovery;

static void recovery_move_to(Recovery *recovery, Machine *machine, uint64_t offset,
                             uint32_t trivia_end) {
    recovery->offset = offset;
    rehearsal_start_at(&recovery->search.rehearsal, &machine->lookahead, offset, trivia_end);
}

static Lexeme recovery_next_token(Recovery *recovery, Machine *machine) {
    return rehearsal_token_at(&recovery->search.rehearsal, machine, recovery->offset);
}

// Turns a token into Garbage, or its codepoints into lex failures.
static void lookahead_add_dropped(Lookahead *lookahead, Lexeme token) {
    if (token.kind != lookahead->tables->token_count) {
        lookahead_add_trivia(lookahead, TAG_GARBAGE, token.kind, token.end);
        return;
    }
    uint64_t offset = token.start;
    while (offset < token.end && !lookahead_is_stopped(lookahead)) {
        Codepoint codepoint = reader_codepoint_at(&lookahead->lexer.scanner.reader, offset);
        offset += codepoint.size;
        lookahead_add_trivia(lookahead, TAG_TOKEN, NO_KIND, offset);
    }
}

// The token is the next one. The first that is dropped gets the Error event.
static void recovery_drop_token(Recovery *recovery, Machine *machine, Lexeme token) {
    TRUNCATE(machine->lookahead.trivia, token.trivia_end);
    if (!recovery->is_dropping) {
        lookahead_add_trivia(&machine->lookahead, TAG_ERROR, 0, token.start);
        recovery->is_dropping = true;
        recovery->owes_message = true;
    }
    lookahead_add_dropped(&machine->lookahead, token);
    recovery_move_to(recovery, machine, token.end, machine->lookahead.trivia.count);
}

static void recovery_describe_deletion(Recovery *recovery, Machine *machine) {
    if (!recovery->owes_message || machine_is_stopped(machine)) {
        return;
    }
    recovery->owes_message = false;
    machine->output.error_end = recovery->culprit.end;
    if (recovery->culprit.cause != CAUSE_UNKNOWN) {
        output_say_cause(&machine->output, recovery->culprit.cause);
        return;
    }
    repair_tree_find_open_states(&recovery->search.rehearsal.tree, machine, ROOT_NODE);
    expected_gather(&recovery->expected, &recovery->search.rehearsal.tree);
    // @if trials
    expected_add_ways(&recovery->expected, &machine->speculation.expecting);
    // @end
    expected_say(&recovery->expected, &machine->output);
}

// Plans the moves of the shortest ending that take no token, or the first few of them.
static void machine_plan_ending(Machine *machine, uint32_t limit) {
    const Tables *tables = machine->tables;
    machine_start_plan(machine);
    while (machine->plan.count < limit && !machine_is_stopped(machine)) {
        if (needs_token(tables, machine->planned.state)) {
            return;
        }
        machine_plan_move(machine, ending_move(tables, machine->planned.state));
    }
}

static void machine_describe_insertion(Machine *machine, uint32_t repair) {
    const Tables *tables = machine->tables;
    // @if kept_captures
    uint32_t depth = machine->lookahead.modes.count;
    uint32_t opener = kept_find(&machine->lookahead.journal.kept, depth).kind;
    if (opener != 0 && has_trait(tables, tables->repair_token[repair], TRAIT_RECALLS)) {
        output_say_cause(&machine->output, opener * CAUSE_TYPES + CAUSE_UNCLOSED);
        return;
    }
    // @end
    output_say_expected(&machine->output, tables->repair_phrase[repair]);
}

// @if layout
// Whether an inserted token only completes the line or the block of the one inserted before it.
static bool follows_from(const Tables *tables, uint32_t earlier, uint32_t kind) {
    return earlier != KIND_EOF &&
           (is_layout_token(tables, kind) || earlier == tables->layout_tokens[LAYOUT_INDENT]);
}
// @end

// An insertion has an Error of its own, unless it stands in the place of dropped tokens.
static void recovery_insert_token(Recovery *recovery, Machine *machine, uint32_t repair) {
    const Tables *tables = recovery->tables;
    uint32_t showing = SHOW_NOTHING;
    bool is_reported = recovery->is_dropping;
    // @if layout
    is_reported =
        is_reported || follows_from(tables, recovery->inserted, tables->repair_token[repair]);
    recovery->inserted = tables->repair_token[repair];
    // @end
    if (!is_reported) {
        showing = SHOW_ERROR;
        machine->output.error_end = recovery->offset;
        machine_describe_insertion(machine, repair);
        // @if interpreter
        trace_insertion(machine, tables->repair_token[repair]);
        // @end
    }
    uint32_t trivia_end = recovery->search.rehearsal.kept_trivia;
    Taken taken = {showing, tables->repair_token[repair], 0, trivia_end};
    machine_plan_move(machine, tables->repair_move[repair]);
    machine_commit(machine, taken);
}

// What comes after the repair is lexed anew.
static void recovery_finish(Recovery *recovery, Lookahead *lookahead) {
    lookahead->lexer.scanner.reader.is_fenced = false;
    lookahead_restart(lookahead, recovery->offset, recovery->search.rehearsal.kept_trivia);
    recovery->is_dropping = false;
}

static void recovery_insert_path(Recovery *recovery, Machine *machine, uint32_t last) {
    recovery_describe_deletion(recovery, machine);
    repair_tree_trace_path(&recovery->search.rehearsal.tree, last, ROOT_NODE);
    while (recovery->search.rehearsal.tree.path.count > 0 && !machine_is_stopped(machine)) {
        uint32_t index = LAST(recovery->search.rehearsal.tree.path);
        RepairNode node = recovery->search.rehearsal.tree.nodes.items[index];
        DROP_LAST(recovery->search.rehearsal.tree.path);
        machine_plan_ending(machine, node.ending_moves);
        recovery_insert_token(recovery, machine, node.repair);
    }
    recovery_finish(recovery, &machine->lookahead);
}

// An ending that inserts nothing has passed a test that failed, and that too needs its Error.
static void recovery_report_ending(Recovery *recovery, Machine *machine) {
    recovery->owes_message = true;
    recovery_describe_deletion(recovery, machine);
    machine->output.error_end = machine->output.end;
    output_add_error(&machine->output);
    machine_plan_ending(machine, NO_MOVE_LIMIT);
}

// At the end of input the open rules are ended, some at a time, however many there are.
static void recovery_insert_ending(Recovery *recovery, Machine *machine) {
    // @if layout
    layout_state_end(&machine->lookahead.layout);
    // @end
    recovery_describe_deletion(recovery, machine);
    for (uint32_t i = 0; i < MAX_ENDING; i++) {
        machine_plan_ending(machine, NO_MOVE_LIMIT);
        uint32_t state = machine->planned.state;
        if (state == STATE_END && i == 0 && !recovery->is_dropping) {
            recovery_report_ending(recovery, machine);
        }
        if (state == STATE_END || machine_is_stopped(machine)) {
            machine_commit_returns(machine);
            break;
        }
        recovery_insert_token(recovery, machine, recovery->tables->state_ending[state]);
    }
    recovery_finish(recovery, &machine->lookahead);
}

static void recovery_hand_out_garbage(Recovery *recovery, Machine *machine) {
    recovery_describe_deletion(recovery, machine);
    machine_write_trivia(machine, recovery->search.rehearsal.kept_trivia);
    machine_publish(machine);
    lookahead_clear(&machine->lookahead, recovery->offset);
    recovery_move_to(recovery, machine, recovery->offset, 0);
}

// Drops tokens up to one that fits somewhere along the shortest ending, or up to the fence. It
// pauses to hand out a long deletion, and any Garbage after the start rule, where nothing can fit.
static void recovery_drop_until_fit(Recovery *recovery, Machine *machine) {
    while (true) {
        uint64_t work = recovery->search.rehearsal.tree.work;
        uint32_t last_ending = recovery->search.rehearsal.tree.last_ending;
        uint32_t node = last_ending + 1;
        if (recovery->is_dropping) {
            node = repair_search_find_fitting_ending(&recovery->search, machine);
        }
        Lexeme token = recovery_next_token(recovery, machine);
        if (machine_is_stopped(machine)) {
            recovery->search.rehearsal.tree.work = work;
        } else if (node <= last_ending) {
            recovery_insert_path(recovery, machine, node);
        } else if (token.is_unsure && recovery->is_dropping) {
            recovery_hand_out_garbage(recovery, machine);
            recovery_finish(recovery, &machine->lookahead);
        } else if (token.kind == KIND_EOF) {
            recovery_insert_ending(recovery, machine);
        } else {
            recovery_drop_token(recovery, machine, token);
            if (machine->state != STATE_END &&
                machine->lookahead.trivia.count <= MAX_HELD_GARBAGE) {
                continue;
            }
            recovery_hand_out_garbage(recovery, machine);
        }
        return;
    }
}

static void recovery_apply(Recovery *recovery, Machine *machine, Candidate repair) {
    for (uint32_t i = 0; i < repair.dropped; i++) {
        Lexeme token = recovery_next_token(recovery, machine);
        recovery_drop_token(recovery, machine, token);
    }
    recovery_insert_path(recovery, machine, repair.node);
}

// @if layout
// NEWLINE if the parser's latest token has ended a line with an error, and else 0.
static uint32_t lookahead_shaken_newline(const Lookahead *lookahead) {
    if (lookahead->layout.settled.is_shaken && lookahead->context < FIRST_CONTEXT_IN_LINE) {
        return lookahead->tables->layout_tokens[LAYOUT_NEWLINE];
    }
    return KIND_EOF;
}

// An INDENT that the parser cannot take is reported, and left out with its DEDENT. The tokens at
// the end of input are left out with no report, if the parser can end without them. Returns false
// for any other culprit.
static bool recovery_mend_layout(const Recovery *recovery, Machine *machine, Lexeme culprit) {
    bool is_indent = culprit.kind == recovery->tables->layout_tokens[LAYOUT_INDENT];
    if (culprit.kind == KIND_EOF || culprit.start < culprit.end) {
        return false;
    }
    if (is_indent) {
        bool is_quiet = machine->lookahead.layout.settled.is_shaken;
        uint32_t index = machine->lookahead.first_token;
        layout_state_silence(&machine->lookahead.layout,
                             machine->lookahead.layout.after_tokens.items[index]);
        lookahead_restart(&machine->lookahead, culprit.start, culprit.trivia_end);
        if (!is_quiet) {
            lookahead_add_trivia(&machine->lookahead, TAG_ERROR, FAULT_UNEXPECTED, culprit.start);
        }
        return true;
    }
    machine_plan_ending(machine, NO_MOVE_LIMIT);
    if (machine->planned.state != STATE_END || LAST(machine->lookahead.tokens).kind != KIND_EOF ||
        LAST(machine->lookahead.tokens).start > culprit.start) {
        return false;
    }
    layout_state_end(&machine->lookahead.layout);
    lookahead_restart(&machine->lookahead, culprit.start, culprit.trivia_end);
    return true;
}
// @end

static void recovery_repair(Recovery *recovery, Machine *machine, Lexeme culprit) {
    uint64_t work = recovery->search.rehearsal.tree.work;
    // @if modes
    uint64_t relexed = recovery->search.relexed;
    // @end
    // @if journal
    lookahead_settle_modes(&machine->lookahead, culprit.start);
    // @end
    // @if layout
    recovery->inserted = lookahead_shaken_newline(&machine->lookahead);
    if (recovery_mend_layout(recovery, machine, culprit)) {
        machine->lookahead.lexer.scanner.reader.is_fenced = false;
        // @if trials
        machine->speculation.has_failed = false;
        // @end
        return;
    }
    layout_state_meet_error(&machine->lookahead.layout,
                            &machine->lookahead.lexer.scanner.reader.input,
                            machine->lookahead.context, machine->output.end, culprit.start);
    // @end
    recovery_move_to(recovery, machine, culprit.start, culprit.trivia_end);
    repair_tree_restart(&recovery->search.rehearsal.tree, machine);
    Outcome best = repair_search_find_repair(&recovery->search, machine, culprit.kind);
    if (machine_is_stopped(machine)) {
        recovery->search.rehearsal.tree.work = work;
        // @if modes
        recovery->search.relexed = relexed;
        // @end
        recovery_finish(recovery, &machine->lookahead);
        return;
    }
    // A repair can only fail at once if a fence made it misjudge. Then a token must go.
    bool is_repeated = culprit.kind != KIND_EOF && culprit.end == recovery->culprit.end &&
                       machine->lookahead.lexer.is_interactive;
    recovery->culprit = culprit;
    // @if trials
    if (!machine->speculation.has_failed) {
        CLEAR(machine->speculation.expecting);
    }
    machine->speculation.has_failed = false;
    // @end
    // @if interpreter
    trace_culprit(machine, culprit);
    // @end
    if (best.progress > 0 && !is_repeated) {
        recovery_apply(recovery, machine, best.candidate);
    } else {
        recovery_drop_until_fit(recovery, machine);
    }
}

// The plan holds the moves that led nowhere. If they were many, and errors are many too, walking
// them for each error would be quadratic: then those rules are first closed for good.
static void recovery_begin(Recovery *recovery, Machine *machine) {
    uint32_t moves = machine->plan.count;
    bool is_costly = moves > MOVE_LIMIT && !repair_search_has_budget(&recovery->search, machine);
    if (is_costly && !needs_token(recovery->tables, machine->state)) {
        machine_plan_ending(machine, NO_MOVE_LIMIT);
        machine_commit_returns(machine);
        return;
    }
    // The Error of the latest deletion is still among the trivia, and must go out first.
    if (machine->output.words.count > 0) {
        recovery_hand_out_garbage(recovery, machine);
        return;
    }
    recovery->search.rehearsal.tree.move_limit = MOVE_LIMIT + moves;
    recovery->search.rehearsal.tree.barred_frames = 0;
    if (!needs_token(recovery->tables, machine->planned.state)) {
        recovery->search.rehearsal.tree.barred_frames = machine->planned.stack.shared;
    }
    lexer_start_caching(&machine->lookahead.lexer);
    if (!lookahead_lex_up_to(&machine->lookahead, 0) || machine_is_stopped(machine)) {
        return;
    }
    Lexeme culprit = lookahead_token_at(&machine->lookahead, 0);
    // @if gaps
    uint32_t gap = lookahead_gap_at(&machine->lookahead, 0);
    machine->lookahead.passed_gap = gap;
    // @end
    if (machine->lookahead.lexer.is_interactive && culprit.kind != KIND_EOF) {
        reader_raise_fence(&machine->lookahead.lexer.scanner.reader, culprit.end);
    }
    recovery_repair(recovery, machine, culprit);
}

#endif
