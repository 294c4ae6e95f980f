// Runs a candidate for a repair, silently, over the tokens that come after it.
#ifndef PSN_ENGINE_REHEARSAL_H_INCLUDED
#define PSN_ENGINE_REHEARSAL_H_INCLUDED

#include "repair_tree.h"

enum {
    // The parse must take so many tokens after a repair.
    MIN_TAKEN = 2,
    MAX_DROPPED = 3,
    WORK_PER_CANDIDATE = 8,
    BYTES_PER_WORK = 16,
};

// A repair: drop some tokens, and insert the way to a node.
typedef struct {
    uint32_t node, dropped;
} Candidate;

// How the parse went on after a candidate, and where it came to.
typedef struct {
    Candidate candidate;
    bool survived;
    uint32_t taken;
    uint64_t reach;
    uint32_t state, depth;
} Outcome;

typedef struct {
    const Tables *tables;
    RepairTree tree;
    // Where lexing goes on after dropping so many tokens.
    ARRAY_OF(uint64_t) starts;
    // The trivia before this index come before any repair.
    uint32_t kept_trivia;
    // Whether the lookahead was lexed in the parser's own modes, and from where.
    bool is_lexed;
    uint64_t lexed_from;
} Rehearsal;

// From now on the repair happens at this offset, after the trivia up to an index.
static void rehearsal_start_at(Rehearsal *rehearsal, Lookahead *lookahead, uint64_t offset,
                               uint32_t trivia_end) {
    CLEAR(rehearsal->starts);
    PUSH(rehearsal->starts, offset);
    rehearsal->kept_trivia = trivia_end;
    rehearsal->is_lexed = true;
    rehearsal->lexed_from = offset;
    lookahead_restart(lookahead, offset, trivia_end);
}

// Sets the lookahead to what follows a node's insertions at an offset. Unless they change the
// modes, it is the same for all nodes, and is lexed once.
static void rehearsal_lex_after(Rehearsal *rehearsal, Machine *machine, uint32_t node,
                                uint64_t offset) {
    repair_tree_visit(&rehearsal->tree, machine, node);
    // @if modes
    if (rehearsal->tree.changes_modes) {
        lookahead_restart(&machine->lookahead, offset, rehearsal->kept_trivia);
        lookahead_set_modes(&machine->lookahead, &rehearsal->tree.modes);
        rehearsal->is_lexed = false;
        return;
    }
    // @end
    if (!rehearsal->is_lexed || rehearsal->lexed_from != offset) {
        lookahead_restart(&machine->lookahead, offset, rehearsal->kept_trivia);
        rehearsal->is_lexed = true;
        rehearsal->lexed_from = offset;
    }
}

// The token at an offset. To drop it changes no mode, as the parser does not move either. After a
// stop it is the end of input.
static Lexeme rehearsal_token_at(Rehearsal *rehearsal, Machine *machine, uint64_t offset) {
    rehearsal_lex_after(rehearsal, machine, ROOT_NODE, offset);
    if (lookahead_lex_up_to(&machine->lookahead, 0)) {
        return lookahead_token_at(&machine->lookahead, 0);
    }
    Lexeme none = {KIND_EOF, 0, offset, offset, rehearsal->kept_trivia, false};
    return none;
}

static void rehearsal_find_starts(Rehearsal *rehearsal, Machine *machine) {
    while (rehearsal->starts.count <= MAX_DROPPED && !machine_is_stopped(machine)) {
        Lexeme token = rehearsal_token_at(rehearsal, machine, LAST(rehearsal->starts));
        if (token.kind == KIND_EOF) {
            return;
        }
        PUSH(rehearsal->starts, token.end);
    }
}

static bool rehearsal_take(Rehearsal *rehearsal, Machine *machine, uint32_t index) {
    const Tables *tables = rehearsal->tables;
    for (uint32_t i = 0; i < rehearsal->tree.move_limit; i++) {
        uint32_t move = machine_decide(machine, index);
        rehearsal->tree.work++;
        if (move == NO_MOVE) {
            return false;
        }
        configuration_follow(&machine->planned, tables, &machine->stack, move);
        if (tables->move_type[move] == MOVE_TAKE) {
            return true;
        }
    }
    return false;
}

// Whether the fence hides what the token at an index really is.
static bool lookahead_is_unsure(const Lookahead *lookahead, uint32_t index) {
    uint32_t place = lookahead->first_token + index;
    return place < lookahead->tokens.count && lookahead->tokens.items[place].is_unsure;
}

// Looking ahead for a repair must not be what passes the limit on held input.
static bool reader_is_half_full(const Reader *reader, uint64_t offset) {
    return offset - reader->hold > reader->max_buffer_bytes / 2;
}

// A candidate survives if it meets no error before the horizon, which counts the tokens that it
// drops or takes.
static Outcome rehearsal_run(Rehearsal *rehearsal, Machine *machine, Candidate candidate,
                             uint32_t horizon) {
    uint64_t start = rehearsal->starts.items[candidate.dropped];
    rehearsal_lex_after(rehearsal, machine, candidate.node, start);
    configuration_copy_from(&machine->planned, &rehearsal->tree.configuration);
    uint32_t taken = 0;
    uint64_t reach = start;
    bool survived = false;
    while (!survived && rehearsal_take(rehearsal, machine, taken)) {
        Lexeme token = lookahead_token_at(&machine->lookahead, taken);
        taken++;
        reach = token.end;
        bool is_far = taken + candidate.dropped >= horizon ||
                      reader_is_half_full(&machine->lookahead.lexer.scanner.reader, reach);
        survived = token.kind == KIND_EOF || (taken >= MIN_TAKEN && is_far);
    }
    survived = survived || (taken > 0 && lookahead_is_unsure(&machine->lookahead, taken));
    rehearsal->tree.work += (reach - start) / BYTES_PER_WORK + WORK_PER_CANDIDATE;
    uint32_t depth = overlay_depth(&machine->planned.stack);
    Outcome outcome = {candidate, survived, taken, reach, machine->planned.state, depth};
    return outcome;
}

#endif
