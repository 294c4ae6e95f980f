// The choices that look at further tokens, or try an alternative.
#include "parser/lowering/choices.h"

// One token at a decision that needs more than that token.
typedef struct HardChoice {
    Walk *walk;
    const Decision *decision;
    uint32_t token;
    Interner branches; // Numbers those that have their choice.
    Numbers choices;
} HardChoice;

static uint32_t choice_of_alternative(HardChoice *hard, uint32_t alternative) {
    Path path = {0};
    path_take_alternative(&path, &hard->decision->alternatives.items[alternative]);
    return choices_lower_path(hard->walk, path, hard->token);
}

static uint32_t choice_of_branch(HardChoice *hard, const Branch *branch);

// The edges for one token follow each other. Returns the index of the first that is for another.
static size_t add_entry(HardChoice *hard, const Branch *lookahead, size_t first, Entries *entries) {
    Edges edges = lookahead->edges;
    uint32_t token = edges.items[first].token;
    const Branch *branches[GAP_TYPES] = {lookahead->otherwise, lookahead->otherwise,
                                         lookahead->otherwise};
    size_t end = first;
    for (; end < edges.count && edges.items[end].token == token; end++) {
        for (GapType gap = 0; gap < GAP_TYPES; gap++) {
            branches[gap] =
                edges.items[end].other_gaps & 1U << gap ? branches[gap] : edges.items[end].branch;
        }
    }
    uint32_t choices[GAP_TYPES];
    for (GapType gap = 0; gap < GAP_TYPES; gap++) {
        choices[gap] = choice_of_branch(hard, branches[gap]);
    }
    VEC_PUSH(hard->walk->scratch, entries,
             (Entry){token, choices_by_gap(hard->walk->lowering, choices)});
    return end;
}

static uint32_t choice_of_lookahead(HardChoice *hard, const Branch *lookahead) {
    Lowering *lowering = hard->walk->lowering;
    Entries entries = {0};
    for (size_t i = 0; i < lookahead->edges.count;) {
        i = add_entry(hard, lookahead, i, &entries);
    }
    Row row = lowering_make_row(lowering, entries, choice_of_branch(hard, lookahead->otherwise));
    return choice_of(CHOICE_LOOK, lowering_add_lookahead(lowering, row));
}

// An alternative that is tried while others are left: an entry of the tables of trials.
typedef struct Trial {
    uint32_t state, move, otherwise, frames, nesting;
} Trial;

// Only wraps and calls lie between a cut's alternative and the part before its `=>`.
static void find_speculation(Lowering *lowering, const Alternative *alternative, Trial *trial) {
    const Automaton *automaton = lowering->automaton;
    if (alternative->guard) {
        trial->state =
            lowering_state(lowering, automaton->routines.items[alternative->guard].entry);
        trial->frames = 1;
        return;
    }
    uint32_t index = alternative->state;
    for (;;) {
        const State *state = &automaton->states.items[index];
        const Routine *callee = &automaton->routines.items[state->callee];
        index = state->op == OP_WRAP ? state->next : callee->entry;
        trial->frames += state->op == OP_CALL && lowering_needs_frame(lowering, state);
        if (callee->kind == ROUTINE_SPECULATION) {
            trial->state = lowering_state(lowering, index);
            return;
        }
    }
}

static uint32_t add_trial(Lowering *lowering, Trial trial) {
    Tables *tables = lowering->tables;
    bool is_new = false;
    uint32_t index = interner_add(&lowering->speculations, &trial, sizeof trial, &is_new);
    if (is_new) {
        numbers_push(lowering->arena, &tables->trial_state, trial.state);
        numbers_push(lowering->arena, &tables->trial_move, trial.move);
        numbers_push(lowering->arena, &tables->trial_else, trial.otherwise);
        numbers_push(lowering->arena, &tables->trial_frames, trial.frames);
        numbers_push(lowering->arena, &tables->trial_nesting, trial.nesting);
    }
    return index;
}

static uint32_t choice_of_trial(HardChoice *hard, const Branch *branch) {
    Lowering *lowering = hard->walk->lowering;
    const Decision *decision = hard->decision;
    Trial trial = {0};
    if (branch->kind == BRANCH_SPECULATE) {
        find_speculation(lowering, &decision->alternatives.items[branch->alternative], &trial);
    }
    if (decision->is_ordered) {
        trial.nesting = lowering->automaton->states.items[decision->state].nesting + 1;
    }
    trial.move = choice_of_alternative(hard, branch->alternative) / CHOICE_TYPES;
    trial.otherwise = choice_of_branch(hard, branch->otherwise);
    if (trial.move == NO_MOVE) {
        return trial.otherwise;
    }
    return choice_of(CHOICE_TRY, add_trial(lowering, trial));
}

static uint32_t make_choice(HardChoice *hard, const Branch *branch) {
    if (branch->kind == BRANCH_ALTERNATIVE) {
        return choice_of_alternative(hard, branch->alternative);
    }
    return branch->kind == BRANCH_LOOKAHEAD ? choice_of_lookahead(hard, branch)
                                            : choice_of_trial(hard, branch);
}

static uint32_t choice_of_branch(HardChoice *hard, const Branch *branch) {
    uintptr_t key = branch->kind == BRANCH_ALTERNATIVE ? branch->alternative : (uintptr_t)branch;
    bool is_new = false;
    uint32_t number = interner_add(&hard->branches, &key, sizeof key, &is_new);
    if (is_new) {
        numbers_push(hard->walk->scratch, &hard->choices, 0);
        uint32_t choice = make_choice(hard, branch);
        hard->choices.items[number] = choice;
    }
    return hard->choices.items[number];
}

uint32_t choices_lower_edge(Walk *walk, const Decision *decision, Edge edge) {
    HardChoice hard = {walk, decision, edge.token, {.arena = walk->scratch}, {0}};
    return choice_of_branch(&hard, edge.branch);
}
