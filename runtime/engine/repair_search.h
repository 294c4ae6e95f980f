// Picks a repair, by rehearsing the candidates in order of preference.
#ifndef PSN_ENGINE_REPAIR_SEARCH_H_INCLUDED
#define PSN_ENGINE_REPAIR_SEARCH_H_INCLUDED

#include "rehearsal.h"

enum {
    FIRST_HORIZON = 8,
    // While the survivors differ, they run this many times further, up to the last horizon.
    HORIZON_GROWTH = 8,
    LAST_HORIZON = 4096,
    MAX_NODES = 512,
    MAX_SURVIVORS = 8,
    // The work budget is this, and one for each byte that the parser has passed. The costly
    // searches stop when it is spent, so that broken input takes linear time.
    FREE_WORK = 2000000,
};

typedef struct {
    Rehearsal rehearsal;
    ARRAY_OF(Outcome) survivors;
    // The survivors of the latest horizon, while they run to the next.
    ARRAY_OF(Candidate) runners;
    // The furthest of those that did not survive. It has taken nothing if there is none.
    Outcome best_failed;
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

static void repair_search_judge(RepairSearch *search, Machine *machine, Candidate candidate,
                                uint32_t horizon) {
    Outcome outcome = rehearsal_run(&search->rehearsal, machine, candidate, horizon);
    if (outcome.survived) {
        repair_search_add_survivor(search, outcome);
    } else if (outcome.taken >= MIN_TAKEN && outcome.reach > search->best_failed.reach) {
        search->best_failed = outcome;
    }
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
        Candidate candidate = {node, dropped};
        repair_search_judge(search, machine, candidate, FIRST_HORIZON);
    }
}

// In order of preference: insert one token, delete one, replace one, end rules, delete more.
static void repair_search_try_simple_repairs(RepairSearch *search, Machine *machine) {
    uint32_t first_insertion = search->rehearsal.tree.nodes.count;
    repair_tree_add_insertions(&search->rehearsal.tree, machine, ROOT_NODE);
    uint32_t end = search->rehearsal.tree.nodes.count;
    repair_search_consider(search, machine, first_insertion, end, 0);
    repair_search_consider(search, machine, ROOT_NODE, 1, 1);
    repair_search_consider(search, machine, first_insertion, end, 1);
    repair_search_consider(search, machine, 1, first_insertion, 0);
    for (uint32_t dropped = 2; dropped < MAX_DROPPED + 1; dropped++) {
        repair_search_consider(search, machine, ROOT_NODE, 1, dropped);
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
    Candidate nothing = {ROOT_NODE, 0};
    Outcome none = {nothing, false, 0, 0, STATE_END, 0};
    search->best_failed = none;
    CLEAR(search->survivors);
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
            repair_search_judge(search, machine, search->runners.items[i], horizon);
        }
    }
}

// The outcome has taken nothing if no repair lets the parse go on.
static Outcome repair_search_find_repair(RepairSearch *search, Machine *machine) {
    repair_search_forget_outcomes(search);
    if (machine->state == STATE_END) {
        return search->best_failed;
    }
    rehearsal_find_starts(&search->rehearsal, machine);
    repair_search_try_simple_repairs(search, machine);
    if (search->survivors.count == 0 && repair_search_has_budget(search, machine)) {
        repair_search_try_longer_insertions(search, machine);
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
        Candidate candidate = {node, 0};
        Outcome outcome = rehearsal_run(&search->rehearsal, machine, candidate, MIN_TAKEN);
        if (outcome.survived) {
            break;
        }
        node++;
    }
    return node;
}

#endif
