// The choices that look at further tokens, or run a trial.
#include "parser/lowering/choices.h"

// One token at a decision that needs more than that token.
typedef struct HardChoice {
    Walk *walk;
    const Decision *decision;
    uint32_t token;
    Interner branches; // Numbers those that have their choice.
    Numbers choices;
} HardChoice;

static uint32_t choice_of_arm(HardChoice *hard, uint32_t arm) {
    Walk walk = {.lowering = hard->walk->lowering, .scratch = hard->walk->scratch};
    Bitset tokens = automaton_token_set(walk.lowering->automaton, walk.scratch);
    bitset_add(tokens, hard->token);
    choices_walk_arm(&walk, (Path){0}, &hard->decision->arms.items[arm], tokens);
    return walk.entries.count > 0 ? walk.entries.items[0].choice : 0;
}

static uint32_t choice_of_branch(HardChoice *hard, const Branch *branch);

static uint32_t choice_of_look(HardChoice *hard, const Branch *look) {
    Lowering *lowering = hard->walk->lowering;
    Entries entries = {0};
    for (size_t i = 0; i < look->edges.count; i++) {
        Entry entry = {look->edges.items[i].token,
                       choice_of_branch(hard, look->edges.items[i].branch)};
        VEC_PUSH(hard->walk->scratch, &entries, entry);
    }
    Row row = lowering_make_row(lowering, entries, choice_of_branch(hard, look->otherwise));
    Numbers key = {0};
    numbers_push(hard->walk->scratch, &key, row.shape);
    numbers_append(hard->walk->scratch, &key, row.choices.items, row.choices.count);
    bool is_new = false;
    uint32_t index = interner_add_numbers(&lowering->looks, key, &is_new);
    if (is_new) {
        VEC_PUSH(lowering->scratch, &lowering->look_rows, row);
    }
    return choice_of(CHOICE_LOOK, index);
}

// Only wraps and calls lie between a cut's arm and the part before its `=>`.
static uint32_t trial_entry(const Automaton *automaton, const Arm *arm) {
    if (arm->guard) {
        return automaton->routines.items[arm->guard].entry;
    }
    uint32_t index = arm->state;
    for (;;) {
        const State *state = &automaton->states.items[index];
        const Routine *callee = &automaton->routines.items[state->callee];
        index = state->op == OP_WRAP ? state->next : callee->entry;
        if (callee->kind == ROUTINE_TRIAL) {
            return index;
        }
    }
}

static uint32_t choice_of_trial(HardChoice *hard, const Branch *trial) {
    Lowering *lowering = hard->walk->lowering;
    uint32_t entry = trial_entry(lowering->automaton, &hard->decision->arms.items[trial->arm]);
    uint32_t key[3] = {lowering_state(lowering, entry)};
    key[1] = choice_of_arm(hard, trial->arm) / CHOICE_TYPES;
    key[2] = choice_of_branch(hard, trial->otherwise);
    bool is_new = false;
    uint32_t index = interner_add(&lowering->trials, key, sizeof key, &is_new);
    if (is_new) {
        numbers_push(lowering->arena, &lowering->tables->trial_state, key[0]);
        numbers_push(lowering->arena, &lowering->tables->trial_move, key[1]);
        numbers_push(lowering->arena, &lowering->tables->trial_else, key[2]);
    }
    return choice_of(CHOICE_TRY, index);
}

static uint32_t make_choice(HardChoice *hard, const Branch *branch) {
    if (branch->kind == BRANCH_ARM) {
        return choice_of_arm(hard, branch->arm);
    }
    return branch->kind == BRANCH_LOOK ? choice_of_look(hard, branch)
                                       : choice_of_trial(hard, branch);
}

static uint32_t choice_of_branch(HardChoice *hard, const Branch *branch) {
    uintptr_t key = branch->kind == BRANCH_ARM ? branch->arm : (uintptr_t)branch;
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
