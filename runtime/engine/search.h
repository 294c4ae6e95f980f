// Finds the first way to a token, or else the first of those that get furthest. It goes the same
// ways as plain backtracking, but none twice: it fails where it has been before, and a call that
// it has run before gives its known ends. So it takes polynomial time, and on real input linear.
#ifndef PSN_ENGINE_SEARCH_H_INCLUDED
#define PSN_ENGINE_SEARCH_H_INCLUDED

#include "calls.h"
#include "decisions.h"
// @if contextual
#include "contextual.h"
// @end
#include "memo.h"
#include "ways.h"

enum {
    SEARCH_RUNNING = 0,
    SEARCH_PASSED = 1,
    SEARCH_FAILED = 2,
    SEARCH_TOO_COSTLY = 3,
};

// The subject of a key in the memo is `number * SUBJECT_TYPES + type`.
enum {
    // A state that a return has led to.
    SUBJECT_STATE = 0,
    SUBJECT_TRIAL = 1,
    // The frame has returned.
    SUBJECT_END = 2,
    // A move that pushes frames. The value is the first of them.
    SUBJECT_CALL = 3,
    // A state that waits for the furthest token.
    SUBJECT_EXPECTING = 4,
    // A state in which a way may be edited.
    SUBJECT_EDIT = 5,
    SUBJECT_TYPES = 6,
};

// An index that no way gets to.
enum {
    NO_INDEX = 0x3FFFFFFF,
};

// Where the search is.
typedef struct {
    uint32_t state, frame, index, way;
} Point;

// A way that is still to be gone.
typedef struct {
    Point point;
    // If there is none, a call has ended there.
    Rest rest;
    // The newest frame when it was made. A cut closes it if its frame is no newer than `scope`.
    uint32_t newest, scope;
} Fork;

typedef struct {
    const Tables *tables;
    Ways ways;
    Calls calls;
    Memo memo;
    ARRAY_OF(Fork) forks;
    uint32_t outcome;
    Point point;
    Rest rest;
    // It passes when it has taken the tokens before this index, or one that ends past this offset.
    uint32_t goal;
    uint64_t goal_offset;
    // It also passes, with its furthest way, where the window may have closed the fork that it
    // would go back to. The ways to the tokens before `known_reach` have closed none.
    uint32_t window, known_reach;
    // Of the oldest fork's alternative: its nesting, and the least index at which it has ended.
    uint32_t oldest_nesting, oldest_end;
    // While it scouts: the index of the token at which all ways fail.
    uint32_t culprit;
    // The first way to the furthest token, and the states in which any way waited for it.
    Point furthest;
    Numbers expecting;
    // @if contextual
    // Whether it has just taken a token, and then where it is; its own frames, innermost first.
    bool has_taken;
    Configuration resting;
    Numbers inner_frames;
    // @end
    uint64_t work, work_limit;
} Search;

// @if interpreter
static void trace_retry(Lookahead *lookahead, uint32_t state, uint32_t tokens);
// @end

static void search_move_to(Search *search, uint32_t state, uint32_t frame, uint32_t index,
                           uint32_t way) {
    Point point = {state, frame, index, way};
    search->point = point;
    search->rest = no_rest();
}

// The index in the lookahead of the next token.
static uint32_t search_next_token(const Search *search) {
    if (search->point.index > search->culprit) {
        return search->point.index - 1;
    }
    return search->point.index;
}

// Returns whether it is here for the first time.
static bool search_visit(Search *search, uint32_t subject_type, uint32_t number, uint32_t frame) {
    MemoKey key = {number * SUBJECT_TYPES + subject_type, frame, search->point.index};
    return memo_visit(&search->memo, key);
}

// It has come to a state in which a parser can rest.
static void search_note_rest(Search *search) {
    if (search->point.index > search->furthest.index) {
        search->furthest = search->point;
        CLEAR(search->expecting);
        PUSH(search->expecting, search->point.state);
    } else if (search->point.index == search->furthest.index &&
               search_visit(search, SUBJECT_EXPECTING, search->point.state, 0)) {
        PUSH(search->expecting, search->point.state);
    }
}

// `start` shares its bottom with the stack that the search is later given.
static void search_begin(Search *search, const Configuration *start, uint32_t index) {
    CLEAR(search->ways.links);
    CLEAR(search->forks);
    CLEAR(search->expecting);
    memo_clear(&search->memo);
    calls_reset(&search->calls, start->stack.shared);
    uint32_t frame = start->stack.shared;
    for (uint32_t i = 0; i < start->stack.own.count; i++) {
        Call call = {start->stack.own.items[i], frame, EMPTY_WAY, frame + 1};
        frame = calls_push(&search->calls, call);
    }
    search_move_to(search, start->state, frame, index, EMPTY_WAY);
    search->furthest = search->point;
    search->outcome = SEARCH_RUNNING;
    // @if contextual
    search->has_taken = false;
    // @end
    search->work = 0;
    search->culprit = NO_INDEX;
    search->window = NO_INDEX;
    search->known_reach = NO_INDEX;
    search->oldest_end = NO_INDEX;
    search_note_rest(search);
}

// A routine has returned. Returns false if another way has come here before.
static bool search_land(Search *search) {
    search_note_rest(search);
    return search_visit(search, SUBJECT_STATE, search->point.state, search->point.frame);
}

static bool search_may_have_closed_latest(const Search *search) {
    uint32_t furthest = search->furthest.index;
    return furthest >= search->known_reach && search->oldest_end + search->window <= furthest &&
           LAST(search->forks).point.index + search->window <= furthest;
}

static void search_go_back(Search *search) {
    while (search->forks.count > 0) {
        if (search_may_have_closed_latest(search)) {
            Point furthest = search->furthest;
            search_move_to(search, furthest.state, furthest.frame, furthest.index, furthest.way);
            search->outcome = SEARCH_PASSED;
            return;
        }
        Fork fork = LAST(search->forks);
        DROP_LAST(search->forks);
        calls_complete_after(&search->calls, fork.newest);
        search->point = fork.point;
        search->rest = fork.rest;
        if (fork.rest.is_left || search_land(search)) {
            return;
        }
    }
    search->outcome = SEARCH_FAILED;
}

static bool search_has_fork_within(const Search *search, uint32_t frame) {
    return search->forks.count > 0 && LAST(search->forks).scope >= frame;
}

// Returns false if the way ends here.
static bool search_pass_cut(Search *search, const Numbers *stack, uint32_t cut) {
    uint32_t top = search->point.frame;
    if (cut == CUT_REJECTS) {
        calls_set_use(&search->calls, top, ENDS_CUTTING);
        return !search_has_fork_within(search, top);
    }
    uint32_t scope = calls_pass_cut(&search->calls, stack, top, cut - CUT_CLOSES);
    while (search_has_fork_within(search, scope)) {
        calls_cut_off(&search->calls, stack, LAST(search->forks).point.frame, scope);
        DROP_LAST(search->forks);
    }
    return true;
}

static bool search_pop_frame(Search *search, const Numbers *stack, uint32_t move) {
    uint32_t cut = search->tables->move_cut[move];
    if (cut != CUT_NONE && !search_pass_cut(search, stack, cut)) {
        return false;
    }
    Point old = search->point;
    uint32_t way = ways_add_move(&search->ways, old.way, move);
    if (calls_use_of(&search->calls, old.frame) == ENDS_GROWING) {
        if (!search_visit(search, SUBJECT_END, 0, old.frame)) {
            return false;
        }
        calls_add_end(&search->calls, old.frame, way, old.index);
    }
    Call call = calls_at(&search->calls, stack, old.frame);
    search_move_to(search, call.state, call.below, old.index, way);
    return search_land(search);
}

// Leaves a fork for each end of an earlier frame, so that the first end is on top.
static void search_fork_at_ends(Search *search, const Numbers *stack, uint32_t known,
                                uint32_t frame, uint32_t way) {
    Call call = calls_at(&search->calls, stack, known);
    uint32_t newest = calls_newest(&search->calls);
    uint32_t link = calls_latest_end(&search->calls, known);
    if (search->forks.count == 0) {
        search->oldest_end = search->point.index;
    }
    while (link != 0) {
        CallEnd end = search->calls.ends.items[link - 1];
        Stretch part = {call.way, end.way};
        Point point = {call.state, frame, end.index, ways_add_stretch(&search->ways, way, part)};
        Fork fork = {point, no_rest(), newest, newest};
        PUSH(search->forks, fork);
        search->work++;
        link = end.previous;
    }
}

// Pushes a move's frames, up to one whose ends are known. Then the way goes on from those, as after
// a failure, and it returns false.
static bool search_push_frames(Search *search, const Numbers *stack, uint32_t move, uint32_t way) {
    const Tables *tables = search->tables;
    MemoKey key = {move * SUBJECT_TYPES + SUBJECT_CALL, 0, search->point.index};
    uint32_t known = memo_find(&search->memo, key);
    uint32_t first = calls_newest(&search->calls) + 1;
    uint32_t frame = search->point.frame;
    for (uint32_t i = 0; i < frames_of_move(tables, move); i++) {
        if (known != 0 && calls_use_of(&search->calls, known + i) == ENDS_COMPLETE) {
            search_fork_at_ends(search, stack, known + i, frame, way);
            return false;
        }
        Call call = {tables->frames[tables->move_frames[move] + i], frame, way, first};
        frame = calls_push(&search->calls, call);
    }
    if (known == 0) {
        memo_add(&search->memo, key, first);
    }
    search_move_to(search, search->point.state, frame, search->point.index, way);
    return true;
}

// Returns false if the way ends here.
static bool search_make_move(Search *search, const Lookahead *lookahead, const Numbers *stack,
                             uint32_t move) {
    const Tables *tables = search->tables;
    if (tables->move_type[move] == MOVE_RETURN) {
        return search_pop_frame(search, stack, move);
    }
    uint32_t way = ways_add_move(&search->ways, search->point.way, move);
    if (frames_of_move(tables, move) > 0 && !search_push_frames(search, stack, move, way)) {
        return false;
    }
    Point old = search->point;
    uint32_t token = search_next_token(search);
    if (tables->move_type[move] == MOVE_JUMP) {
        search_move_to(search, tables->move_next[move], old.frame, old.index, way);
        return true;
    }
    search_move_to(search, tables->move_next[move], old.frame, old.index + 1, way);
    search_note_rest(search);
    // @if contextual
    search->has_taken = true;
    // @end
    bool is_far = lookahead_token_at(lookahead, token).end > search->goal_offset;
    if (old.state == STATE_END || old.index + 1 >= search->goal || is_far) {
        search->outcome = SEARCH_PASSED;
    }
    return true;
}

// Returns the trial's move, or NO_MOVE if it was tried here before.
static uint32_t search_enter_trial(Search *search, uint32_t trial, uint32_t peeked) {
    const Tables *tables = search->tables;
    if (!search_visit(search, SUBJECT_TRIAL, trial, search->point.frame)) {
        return NO_MOVE;
    }
    uint32_t newest = calls_newest(&search->calls);
    if (search->forks.count == 0) {
        search->oldest_nesting = tables->trial_nesting[trial];
        search->oldest_end = NO_INDEX;
    }
    Rest rest = {true, tables->trial_else[trial], peeked};
    Fork fork = {search->point, rest, newest, newest + tables->trial_frames[trial]};
    PUSH(search->forks, fork);
    return tables->trial_move[trial];
}

// @if contextual
// A token that some way has passed keeps its reading, since what is known of that way rests on it.
static void search_choose_reading(Search *search, Lookahead *lookahead, const Numbers *stack) {
    uint32_t index = search_next_token(search);
    if (search->point.index >= search->furthest.index && lookahead_is_contested(lookahead, index)) {
        uint32_t frame = search->point.frame;
        CLEAR(search->inner_frames);
        while (frame > search->calls.shared) {
            Call call = calls_at(&search->calls, stack, frame);
            PUSH(search->inner_frames, call.state);
            frame = call.below;
        }
        search->resting.state = search->point.state;
        overlay_reset(&search->resting.stack, frame);
        while (search->inner_frames.count > 0) {
            PUSH(search->resting.stack.own, LAST(search->inner_frames));
            DROP_LAST(search->inner_frames);
        }
        lookahead_choose_reading(lookahead, index, &search->resting, stack);
    }
    search->has_taken = lookahead_is_stopped(lookahead);
}
// @end

// Notes whether a move that comes after the oldest fork's own ends that one's alternative.
static void search_watch_oldest(Search *search, uint32_t move) {
    const Tables *tables = search->tables;
    if (search->forks.count > 0 && search->forks.items[0].point.frame == search->point.frame &&
        (tables->move_type[move] == MOVE_RETURN ||
         (search->forks.items[0].point.way != search->point.way &&
          tables->move_nesting[move] < search->oldest_nesting))) {
        search->oldest_end = LEAST(search->oldest_end, search->point.index);
    }
}

static void search_step(Search *search, Lookahead *lookahead, const Numbers *stack) {
    // @if contextual
    if (search->has_taken) {
        search_choose_reading(search, lookahead, stack);
    }
    // @end
    uint32_t index = search_next_token(search);
    uint32_t choice = lookahead_choose_on(lookahead, search->point.state, index, search->rest);
    if (lookahead_is_stopped(lookahead)) {
        return;
    }
    search->work++;
    uint32_t move = choice / CHOICE_TYPES;
    if (choice % CHOICE_TYPES == CHOICE_TRIAL) {
        move = search_enter_trial(search, choice / CHOICE_TYPES, lookahead->last_seen - index);
    }
    if (move != NO_MOVE) {
        search_watch_oldest(search, move);
    }
    if (move == NO_MOVE || !search_make_move(search, lookahead, stack, move)) {
        search_go_back(search);
        // @if interpreter
        if (search->outcome == SEARCH_RUNNING && search->rest.is_left &&
            search->culprit == NO_INDEX) {
            trace_retry(lookahead, search->point.state, index - search->point.index);
        }
        // @end
    }
}

// Whether it has no outcome yet, and neither a stop nor its limit on work keeps it from a step.
static bool search_may_step(Search *search, const Lookahead *lookahead) {
    if (search->outcome != SEARCH_RUNNING || lookahead_is_stopped(lookahead)) {
        return false;
    }
    if (search->work > search->work_limit) {
        search->outcome = SEARCH_TOO_COSTLY;
    }
    return search->outcome == SEARCH_RUNNING;
}

// Runs until it has an outcome, and then lists the moves of its way. After a stop it can go on.
static void search_run(Search *search, Lookahead *lookahead, const Numbers *stack) {
    while (search_may_step(search, lookahead)) {
        search_step(search, lookahead, stack);
    }
    if (search->outcome == SEARCH_PASSED) {
        ways_list_moves(&search->ways, search->point.way);
    } else if (search->outcome != SEARCH_RUNNING) {
        ways_list_moves(&search->ways, search->furthest.way);
    }
}

#endif
