// Picks a repair, by rehearsing the candidates in order of preference.
#ifndef PSN_ENGINE_REPAIR_SEARCH_H_INCLUDED
#define PSN_ENGINE_REPAIR_SEARCH_H_INCLUDED

#include "rehearsal.h"

enum {
    // While the survivors differ, they run this many times further, up to the last horizon.
    HORIZON_GROWTH = 8,
    LAST_HORIZON = 4096,
    MAX_NODES = 512,
    MAX_SURVIVORS = 8,
    // The work budget is this, and one for each byte that the parser has passed. The costly
    // searches stop when it is spent, so that broken input takes linear time.
    FREE_WORK = 2000000,
    // @if modes
    FREE_RELEXING = 500000,
    // @end
};

typedef struct {
    Rehearsal rehearsal;
    ARRAY_OF(Outcome) survivors;
    // Those that survived by swallowing text. They come after all the others.
    ARRAY_OF(Outcome) doubtful;
    // The survivors of the latest horizon, while they run to the next.
    ARRAY_OF(Candidate) runners;
    // The furthest of those that did not survive. It has no progress if there is none.
    Outcome best_failed;
    // @if modes
    // The bytes that candidates have lexed in other modes, in this parse.
    uint64_t relexed;
    // @end
} RepairSearch;

static bool repair_search_has_budget(const RepairSearch *search, const Machine *machine) {
    return search->rehearsal.tree.work < machine->output.end + FREE_WORK;
}

// Of candidates that have come to the same place, the first is as good as any.
static void repair_search_add_survivor(RepairSearch *search, Outcome outcome) {
    for (uint32_t i = 0; i < search->survivors.count; i++) {
        Outcome other = search->survivors.items[i];
        bool is_level = other.reach == outcome.reach && other.depth == outcome.depth;
        if (is_level && other.state == outcome.state) {
            return;
        }
    }
    if (search->survivors.count < MAX_SURVIVORS) {
        PUSH(search->survivors, outcome);
    }
}

// Tokens are counted, not bytes, so that one long token is not taken for progress.
static void repair_search_note(RepairSearch *search, Outcome outcome) {
    Outcome best = search->best_failed;
    if (outcome.survived) {
        repair_search_add_survivor(search, outcome);
    } else if (outcome.progress > best.progress && outcome.reach != best.reach) {
        search->best_failed = outcome;
    }
}

// In another mode one token may run to the end of the input, at each error anew. So candidates that
// change the mode have a budget of their own, and fail once it is spent.
static Outcome repair_search_rehearse(RepairSearch *search, Machine *machine, Candidate candidate) {
    // @if modes
    repair_tree_visit(&search->rehearsal.tree, machine, candidate.node);
    if (search->rehearsal.tree.changes_lexer) {
        uint64_t start = search->rehearsal.starts.items[candidate.dropped];
        if (search->relexed / BYTES_PER_WORK >= machine->output.end + FREE_RELEXING) {
            Outcome failure = {candidate, false, false, 0, 0, start, 0, 0};
            return failure;
        }
        Outcome outcome = rehearsal_run(&search->rehearsal, machine, candidate, FIRST_HORIZON);
        if (!machine_is_stopped(machine) && lookahead_lex_up_to(&machine->lookahead, 0)) {
            uint64_t first_end = lookahead_token_at(&machine->lookahead, 0).end;
            search->relexed += GREATEST(outcome.reach, first_end) - start;
        }
        return outcome;
    }
    // @end
    return rehearsal_run(&search->rehearsal, machine, candidate, FIRST_HORIZON);
}

// Considers dropping so many tokens, and going to each of the nodes from `first` up to `end`.
static void repair_search_consider(RepairSearch *search, Machine *machine, uint32_t first,
                                   uint32_t end, uint32_t dropped) {
    if (dropped >= search->rehearsal.starts.count) {
        return;
    }
    for (uint32_t node = first; node < end; node++) {
        bool must_settle =
            search->survivors.count > 0 && !repair_search_has_budget(search, machine);
        if (must_settle || machine_is_stopped(machine)) {
            return;
        }
        Candidate candidate = {node, dropped, WORTH_NOTHING};
        Outcome outcome = repair_search_rehearse(search, machine, candidate);
        if (!outcome.is_doubtful) {
            repair_search_note(search, outcome);
        } else if (outcome.survived) {
            PUSH(search->doubtful, outcome);
        }
    }
}

// A word that the user wrote is kept, if a few separators and closers make room for it. Of the
// chains that begin with one insertion, the one that inserts least is considered.
static void repair_search_consider_chains(RepairSearch *search, Machine *machine, uint32_t culprit,
                                          uint32_t most_worth) {
    const Tables *tables = machine->tables;
    uint32_t worth = tables->token_worth[culprit];
    if (search->survivors.count > 0 || (worth != WORTH_KEYWORD && worth != WORTH_VALUE)) {
        return;
    }
    uint32_t first = search->rehearsal.tree.last_ending + 1;
    Outcome best = search->best_failed;
    for (uint32_t node = first; node < search->rehearsal.tree.nodes.count; node++) {
        uint32_t kind = tables->repair_token[search->rehearsal.tree.nodes.items[node].repair];
        bool is_separator = !repair_tree_is_needed(&search->rehearsal.tree, node);
        bool may_begin = may_chain(tables, kind, most_worth) ||
                         (is_separator && may_chain(tables, kind, WORTH_KEYWORD));
        if (!may_begin || machine_is_stopped(machine)) {
            continue;
        }
        Candidate candidate = {node, 0, most_worth};
        Outcome outcome = repair_search_rehearse(search, machine, candidate);
        if (outcome.survived && (!best.survived || outcome.inserted < best.inserted)) {
            best = outcome;
        }
    }
    repair_search_note(search, best);
}

// In order of preference: insert one token, delete one, keep the culprit by a chain of
// punctuation, replace it, end rules, keep it by a chain with keywords, delete more.
static void repair_search_try_simple_repairs(RepairSearch *search, Machine *machine,
                                             uint32_t culprit) {
    uint32_t first_insertion = search->rehearsal.tree.nodes.count;
    repair_tree_add_insertions(&search->rehearsal.tree, machine, ROOT_NODE);
    uint32_t end = search->rehearsal.tree.nodes.count;
    repair_search_consider(search, machine, first_insertion, end, 0);
    repair_search_consider(search, machine, ROOT_NODE, 1, 1);
    repair_search_consider_chains(search, machine, culprit, WORTH_PUNCTUATION);
    repair_search_consider(search, machine, first_insertion, end, 1);
    repair_search_consider(search, machine, 1, first_insertion, 0);
    repair_search_consider_chains(search, machine, culprit, WORTH_KEYWORD);
    for (uint32_t dropped = 2; dropped < MAX_DROPPED + 1; dropped++) {
        repair_search_consider(search, machine, ROOT_NODE, 1, dropped);
        if (search->doubtful.count > 0) {
            repair_search_consider(search, machine, 1, end, dropped);
        }
    }
}

// Tokens that are taken stay taken, so an opener that is missed some way back can only be made up
// for by several insertions here. They are searched breadth first.
static void repair_search_try_longer_insertions(RepairSearch *search, Machine *machine) {
    uint32_t parent = search->rehearsal.tree.last_ending + 1;
    uint32_t end = search->rehearsal.tree.nodes.count;
    while (parent < end && end < MAX_NODES) {
        uint32_t first = end;
        repair_tree_add_insertions(&search->rehearsal.tree, machine, parent);
        end = search->rehearsal.tree.nodes.count;
        repair_search_consider(search, machine, first, end, 0);
        parent++;
    }
}

static void repair_search_forget_outcomes(RepairSearch *search) {
    Candidate nothing = {ROOT_NODE, 0, WORTH_NOTHING};
    Outcome none = {nothing, false, false, 0, 0, 0, STATE_END, 0};
    search->best_failed = none;
    CLEAR(search->survivors);
    CLEAR(search->doubtful);
}

// A repair that leaves one rule too few open does well for a long time, and then turns the rest
// of the input into Garbage.
static void repair_search_race(RepairSearch *search, Machine *machine) {
    uint32_t horizon = FIRST_HORIZON;
    while (search->survivors.count > 1 && horizon < LAST_HORIZON) {
        if (!repair_search_has_budget(search, machine)) {
            return;
        }
        horizon *= HORIZON_GROWTH;
        CLEAR(search->runners);
        for (uint32_t i = 0; i < search->survivors.count; i++) {
            PUSH(search->runners, search->survivors.items[i].candidate);
        }
        repair_search_forget_outcomes(search);
        for (uint32_t i = 0; i < search->runners.count; i++) {
            Candidate runner = search->runners.items[i];
            Outcome outcome = rehearsal_run(&search->rehearsal, machine, runner, horizon);
            repair_search_note(search, outcome);
        }
    }
}

// The outcome has no progress if no repair lets the parse go on.
static Outcome repair_search_find_repair(RepairSearch *search, Machine *machine, uint32_t culprit) {
    repair_search_forget_outcomes(search);
    if (machine->state == STATE_END) {
        return search->best_failed;
    }
    rehearsal_find_starts(&search->rehearsal, machine);
    repair_search_try_simple_repairs(search, machine, culprit);
    bool has_none = search->survivors.count == 0 && search->doubtful.count == 0;
    // With nothing after the culprit but the fence, any insertion that takes it would survive.
    bool is_blind =
        machine->lookahead.lexer.scanner.reader.is_fenced && search->rehearsal.starts.count <= 2;
    if (has_none && !is_blind && repair_search_has_budget(search, machine)) {
        repair_search_try_longer_insertions(search, machine);
    }
    for (uint32_t i = 0; i < search->doubtful.count; i++) {
        repair_search_add_survivor(search, search->doubtful.items[i]);
    }
    repair_search_race(search, machine);
    if (search->survivors.count > 0) {
        return search->survivors.items[0];
    }
    return search->best_failed;
}

// The first node along the shortest ending at which the parse goes on, or one past the last.
static uint32_t repair_search_find_fitting_ending(RepairSearch *search, Machine *machine) {
    uint32_t node = ROOT_NODE;
    while (node <= search->rehearsal.tree.last_ending && !machine_is_stopped(machine)) {
        Candidate candidate = {node, 0, WORTH_NOTHING};
        Outcome outcome = rehearsal_run(&search->rehearsal, machine, candidate, MIN_TAKEN);
        if (outcome.survived) {
            break;
        }
        node++;
    }
    return node;
}

#endif
