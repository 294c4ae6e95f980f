// Runs a candidate for a repair, silently, over the tokens that come after it.
#ifndef PSN_ENGINE_REHEARSAL_H_INCLUDED
#define PSN_ENGINE_REHEARSAL_H_INCLUDED

#include "repair_tree.h"

enum {
    // The parse must take so many tokens after a repair.
    MIN_TAKEN = 2,
    // A candidate survives at first if it gets past so many tokens.
    FIRST_HORIZON = 8,
    MAX_DROPPED = 3,
    // An inserted opener must be closed within so many tokens.
    MAX_SWALLOWED = 512,
    WORK_PER_CANDIDATE = 8,
    BYTES_PER_WORK = 16,
    // A search for a way on from a candidate gives up after so much work for each token.
    MAX_WORK_PER_TOKEN = 256,
};

// A repair: drop some tokens, and insert the way to a node.
typedef struct {
    uint32_t node, dropped;
    // A chain counts on further insertions, at the errors that come before the first horizon. This
    // is the most that their tokens may be worth, and WORTH_NOTHING for any other candidate.
    uint32_t chain_worth;
} Candidate;

// How the parse went on after a candidate.
typedef struct {
    Candidate candidate;
    bool survived;
    // Whether an opener that it made up swallowed more than a repair may drop.
    bool is_doubtful;
    // The tokens that it dropped or took, less those that it swallowed; 0 if it took too few.
    uint32_t progress;
    // The tokens that a chain inserted later on, less the repeats of its separator.
    uint32_t inserted;
    // Where it came to.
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
    // Of the chain that is being run: the parser after its latest token, what it may insert, how
    // much it has, and the one kind of token that it inserts where none is needed.
    Configuration resting;
    uint32_t chain_worth, inserted, separator;
    // @if trials
    // The index of the token before which the run will end.
    uint32_t goal;
    // @end
    // @if layout
    // That of the run, while it is within brackets that the candidate has added to. Else it has
    // none.
    uint32_t context;
    // @end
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
// lexer's state, it is the same for all nodes, and is lexed once.
static void rehearsal_lex_after(Rehearsal *rehearsal, Machine *machine, uint32_t node,
                                uint64_t offset) {
    repair_tree_visit(&rehearsal->tree, machine, node);
    // @if modes
    if (rehearsal->tree.changes_lexer) {
        lookahead_restart(&machine->lookahead, offset, rehearsal->kept_trivia);
        // @if contexts
        machine->lookahead.context_ahead = rehearsal->tree.context;
        // @end
        // @if layout
        layout_state_go_to(&machine->lookahead.layout, rehearsal->tree.indentation, offset);
        // @end
        lookahead_set_modes(&machine->lookahead, &rehearsal->tree.modes);
        rehearsal->is_lexed = false;
        return;
    }
    // @end
    // @if contextual
    rehearsal->is_lexed = rehearsal->is_lexed && machine->lookahead.switches.count == 0;
    // @end
    if (!rehearsal->is_lexed || rehearsal->lexed_from != offset) {
        lookahead_restart(&machine->lookahead, offset, rehearsal->kept_trivia);
        rehearsal->is_lexed = true;
        rehearsal->lexed_from = offset;
    }
}

// @if layout
// Whether the layout has made the token at an index. It has no width, and is never dropped: it
// comes again before whatever is left.
static bool lookahead_is_bare(Lookahead *lookahead, uint32_t index) {
    if (!lookahead_lex_up_to(lookahead, index)) {
        return false;
    }
    Lexeme token = lookahead_token_at(lookahead, index);
    return token.start == token.end && token.kind != KIND_EOF;
}
// @end

// The token at an offset. To drop it changes no mode, as the parser does not move either. After a
// stop it is the end of input.
static Lexeme rehearsal_token_at(Rehearsal *rehearsal, Machine *machine, uint64_t offset) {
    rehearsal_lex_after(rehearsal, machine, ROOT_NODE, offset);
    uint32_t index = 0;
    // @if layout
    while (lookahead_is_bare(&machine->lookahead, index)) {
        index++;
    }
    // @end
    if (lookahead_lex_up_to(&machine->lookahead, index)) {
        return lookahead_token_at(&machine->lookahead, index);
    }
    Lexeme none = {KIND_EOF, CAUSE_UNKNOWN, offset, offset, rehearsal->kept_trivia, false};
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

// @if trials
// Finds the way that the run will go from a trial on, and returns its first move.
static uint32_t rehearsal_search(Rehearsal *rehearsal, Machine *machine, uint32_t index) {
    uint32_t goal = GREATEST(rehearsal->goal, index + MIN_TAKEN);
    uint64_t tokens = goal - index;
    search_begin(&machine->speculation.search, &machine->planned, index);
    machine->speculation.search.goal = goal;
    machine->speculation.search.goal_offset = machine_repair_limit(machine);
    machine->speculation.search.work_limit = tokens * MAX_WORK_PER_TOKEN;
    search_run(&machine->speculation.search, &machine->lookahead, &machine->stack);
    rehearsal->tree.work += machine->speculation.search.work;
    return ways_take_move(&machine->speculation.search.ways);
}
// @end

// The move from where the plan leads, if the next token is the one at `index`.
static uint32_t rehearsal_decide(Rehearsal *rehearsal, Machine *machine, uint32_t index) {
    rehearsal->tree.work++;
    // @if trials
    if (machine->speculation.search.ways.moves.count > 0) {
        return ways_take_move(&machine->speculation.search.ways);
    }
    // @end
    uint32_t choice = lookahead_choose(&machine->lookahead, machine->planned.state, index);
    // @if trials
    if (choice % CHOICE_TYPES == CHOICE_TRIAL) {
        return rehearsal_search(rehearsal, machine, index);
    }
    // @end
    return choice / CHOICE_TYPES;
}

// The run goes on from there, whatever way it had found.
static void machine_plan_from(Machine *machine, const Configuration *start) {
    configuration_copy_from(&machine->planned, start);
    // @if trials
    CLEAR(machine->speculation.search.ways.moves);
    // @end
}

// @if contextual
// A search that has found the way on has chosen the readings too.
static void machine_rehearse_reading(Machine *machine, uint32_t index) {
    // @if trials
    if (machine->speculation.search.ways.moves.count > 0) {
        return;
    }
    // @end
    lookahead_choose_reading(&machine->lookahead, index, &machine->planned, &machine->stack);
}
// @end

static bool rehearsal_take(Rehearsal *rehearsal, Machine *machine, uint32_t index) {
    const Tables *tables = rehearsal->tables;
    // @if contextual
    machine_rehearse_reading(machine, index);
    // @end
    for (uint32_t i = 0; i < rehearsal->tree.move_limit; i++) {
        uint32_t move = rehearsal_decide(rehearsal, machine, index);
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

// A chain changes no mode.
static bool may_chain(const Tables *tables, uint32_t kind, uint32_t most_worth) {
    return tables->token_worth[kind] <= most_worth && (tables->token_flags[kind] & FLAG_MODAL) == 0;
}

// Whether the token at an index is taken after inserting a separator where the chain rests.
static bool rehearsal_take_after_separator(Rehearsal *rehearsal, Machine *machine, uint32_t index) {
    const Tables *tables = rehearsal->tables;
    uint32_t state = rehearsal->resting.state;
    for (uint32_t i = tables->state_repairs[state]; i < tables->state_repairs[state + 1]; i++) {
        uint32_t kind = tables->repair_token[i];
        bool is_free =
            rehearsal->separator == KIND_EOF && may_chain(tables, kind, WORTH_PUNCTUATION);
        if (kind != rehearsal->separator && !(is_free && i != tables->state_ending[state])) {
            continue;
        }
        machine_plan_from(machine, &rehearsal->resting);
        configuration_follow(&machine->planned, tables, &machine->stack, tables->repair_move[i]);
        if (rehearsal_take(rehearsal, machine, index)) {
            if (is_free) {
                rehearsal->separator = kind;
                rehearsal->inserted++;
            }
            return true;
        }
    }
    return false;
}

// The same, after inserting a separator, or tokens of the shortest ending, or both.
static bool rehearsal_take_after_insertion(Rehearsal *rehearsal, Machine *machine, uint32_t index) {
    const Tables *tables = rehearsal->tables;
    for (uint32_t i = 0; i < MAX_ENDING; i++) {
        if (rehearsal_take_after_separator(rehearsal, machine, index)) {
            return true;
        }
        uint32_t state = rehearsal->resting.state;
        uint32_t repair = tables->state_ending[state];
        uint32_t kind = tables->repair_token[repair];
        if (state == STATE_END || !may_chain(tables, kind, rehearsal->chain_worth)) {
            return false;
        }
        uint32_t move = tables->repair_move[repair];
        configuration_follow(&rehearsal->resting, tables, &machine->stack, move);
        if (tables->move_type[move] == MOVE_TAKE) {
            rehearsal->inserted++;
            machine_plan_from(machine, &rehearsal->resting);
            if (rehearsal_take(rehearsal, machine, index)) {
                return true;
            }
        }
    }
    return false;
}

static bool rehearsal_step(Rehearsal *rehearsal, Machine *machine, uint32_t index) {
    if (rehearsal->chain_worth == WORTH_NOTHING || index == 0 || index >= FIRST_HORIZON) {
        return rehearsal_take(rehearsal, machine, index);
    }
    configuration_copy_from(&rehearsal->resting, &machine->planned);
    return rehearsal_take(rehearsal, machine, index) ||
           rehearsal_take_after_insertion(rehearsal, machine, index);
}

static void rehearsal_begin(Rehearsal *rehearsal, Machine *machine, Candidate candidate) {
    uint64_t start = rehearsal->starts.items[candidate.dropped];
    rehearsal_lex_after(rehearsal, machine, candidate.node, start);
    machine_plan_from(machine, &rehearsal->tree.configuration);
    rehearsal->chain_worth = candidate.chain_worth;
    rehearsal->inserted = 0;
    rehearsal->separator = KIND_EOF;
    // @if layout
    rehearsal->context = 0;
    if (rehearsal->tree.context / CONTEXT_STRIDE > machine->lookahead.context / CONTEXT_STRIDE) {
        rehearsal->context = rehearsal->tree.context;
    }
    // @end
    bool is_chain = candidate.chain_worth != WORTH_NOTHING;
    if (is_chain && !repair_tree_is_needed(&rehearsal->tree, candidate.node)) {
        uint32_t repair = rehearsal->tree.nodes.items[candidate.node].repair;
        rehearsal->separator = rehearsal->tables->repair_token[repair];
    }
}

// Whether a token may be any text, and leaves the mode as it is.
static bool lookahead_is_body(const Lookahead *lookahead, uint32_t index) {
    const Tables *tables = lookahead->tables;
    uint32_t kind = lookahead_token_at(lookahead, index).kind;
    return tables->token_worth[kind] == WORTH_VALUE &&
           (tables->token_flags[kind] & FLAG_MODAL) == 0;
}

// After an inserted opener, takes the tokens that leave the parser where the first of them did.
// Any text would do for those, so they say nothing of the repair. Returns their count.
static uint32_t rehearsal_swallow(Rehearsal *rehearsal, Machine *machine) {
    uint32_t count = 0;
    while (rehearsal->tree.opens_mode && count < MAX_SWALLOWED) {
        configuration_copy_from(&rehearsal->resting, &machine->planned);
        bool is_taken = rehearsal_take(rehearsal, machine, count);
        bool stays = count == 0 || machine->planned.state == rehearsal->resting.state;
        if (!is_taken || !stays || !lookahead_is_body(&machine->lookahead, count)) {
            machine_plan_from(machine, &rehearsal->resting);
            break;
        }
        count++;
    }
    return count;
}

// Whether the fence hides what the token at an index really is.
static bool lookahead_is_unsure(const Lookahead *lookahead, uint32_t index) {
    uint32_t place = lookahead->first_token + index;
    return place < lookahead->tokens.count && lookahead->tokens.items[place].is_unsure;
}

// @if layout
// A bracket that a repair makes up hides the line ends, and then most text would do. So the run
// proves nothing until the brackets are closed. Returns whether they still are open after a token.
static bool rehearsal_stays_in_brackets(Rehearsal *rehearsal, uint32_t kind) {
    if (rehearsal->context >= CONTEXT_STRIDE) {
        rehearsal->context = context_after(rehearsal->tables, rehearsal->context, kind);
    }
    return rehearsal->context >= CONTEXT_STRIDE;
}
// @end

// A candidate survives if its progress reaches the horizon, or the end of what it may read.
static Outcome rehearsal_run(Rehearsal *rehearsal, Machine *machine, Candidate candidate,
                             uint32_t horizon) {
    rehearsal_begin(rehearsal, machine, candidate);
    // @if trials
    rehearsal->goal = horizon - LEAST(horizon, candidate.dropped);
    // @end
    uint64_t start = rehearsal->starts.items[candidate.dropped];
    uint64_t reach = start;
    uint32_t swallowed = rehearsal_swallow(rehearsal, machine);
    if (swallowed > 0) {
        reach = lookahead_token_at(&machine->lookahead, swallowed - 1).end;
    }
    // @if trials
    rehearsal->goal += swallowed;
    // @end
    bool is_doubtful = swallowed > 0 && reach > LAST(rehearsal->starts);
    uint32_t taken = 0;
    bool survived = false;
    while (!survived && swallowed < MAX_SWALLOWED) {
        if (!rehearsal_step(rehearsal, machine, swallowed + taken)) {
            survived = taken > 0 && lookahead_is_unsure(&machine->lookahead, swallowed + taken);
            break;
        }
        Lexeme token = lookahead_token_at(&machine->lookahead, swallowed + taken);
        taken++;
        reach = token.end;
        bool is_far = taken + candidate.dropped >= horizon;
        // @if layout
        if (rehearsal_stays_in_brackets(rehearsal, token.kind) && taken < MAX_SWALLOWED) {
            is_far = false;
        }
        // @end
        is_far = is_far || reach > machine_repair_limit(machine);
        survived = token.kind == KIND_EOF || (taken >= MIN_TAKEN && is_far && reach > start);
    }
    rehearsal->tree.work += (reach - start) / BYTES_PER_WORK + WORK_PER_CANDIDATE;
    uint32_t progress = 0;
    if (survived || (taken >= MIN_TAKEN && reach > start)) {
        progress = taken + candidate.dropped;
    }
    // @if layout
    if (!survived && rehearsal->context >= CONTEXT_STRIDE) {
        progress = 0;
    }
    // @end
    uint32_t state = machine->planned.state;
    uint32_t depth = overlay_depth(&machine->planned.stack);
    uint32_t inserted = rehearsal->inserted;
    Outcome outcome = {candidate, survived, is_doubtful, progress, inserted, reach, state, depth};
    return outcome;
}

#endif
