// Where several ways fail at one token, recovery can go on from only one. So the search runs again,
// and there lets each way drop, insert or replace a token. The first way that then gets furthest is
// the one that the user most likely meant.
//
// An inserted token has the culprit's index, and those of the input come one later from there on.
#ifndef PSN_ENGINE_SCOUTING_H_INCLUDED
#define PSN_ENGINE_SCOUTING_H_INCLUDED

#include "search.h"

enum {
    // The first way wins if it gets so many tokens past the culprit.
    SCOUTED_TOKENS = 48,
    // It may spend this more than the search that failed.
    SCOUTING_WORK = 16384,
};

static void search_add_edit(Search *search, uint32_t index, Rest rest) {
    uint32_t newest = calls_newest(&search->calls);
    Point point = {search->point.state, search->point.frame, index, search->point.way};
    Fork fork = {point, rest, newest, newest};
    PUSH(search->forks, fork);
}

// Before the culprit, and after an inserted token, the culprit may be dropped.
static void search_fork_at_edits(Search *search) {
    const Tables *tables = search->tables;
    uint32_t state = search->point.state;
    if (search->point.index == search->culprit) {
        for (uint32_t i = tables->state_repairs[state]; i < tables->state_repairs[state + 1]; i++) {
            uint32_t move = tables->repair_move[i];
            Rest insertion = {true, move * CHOICE_TYPES, 0};
            search_add_edit(search, search->culprit, insertion);
        }
    }
    search_add_edit(search, search->culprit + 2, no_rest());
}

static bool search_is_at_new_edit(Search *search) {
    uint32_t index = search->point.index;
    return !search->rest.is_left && index >= search->culprit && index <= search->culprit + 1 &&
           search_visit(search, SUBJECT_EDIT, search->point.state, search->point.frame);
}

// Runs until it has an outcome. After a stop it can go on.
static void search_scout(Search *search, Lookahead *lookahead, const Numbers *stack) {
    while (search_may_step(search, lookahead)) {
        if (search_is_at_new_edit(search)) {
            search_fork_at_edits(search);
        }
        search_step(search, lookahead, stack);
    }
}

// Lists the moves of the furthest way, up to the culprit.
static void search_list_scouted_way(Search *search) {
    ways_list_moves(&search->ways, search->furthest.way);
    uint32_t end = search->ways.moves.count;
    uint32_t taken = 0;
    while (end > 0 && taken < search->culprit) {
        end--;
        if (search->tables->move_type[search->ways.moves.items[end]] == MOVE_TAKE) {
            taken++;
        }
    }
    REMOVE_FIRST(search->ways.moves, end);
}

#endif
