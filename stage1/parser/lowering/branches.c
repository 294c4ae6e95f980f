// The choices that look at further tokens, or try an alternative.
#include "base/pair_map.h"
#include "parser/lowering/choices.h"

// With more tokens that need more than themselves, an alternative is lowered for them all at once.
// That may make a few moves which lookahead never chooses.
enum {
    MAX_SINGLE_TOKENS = 64
};

// One token at a decision that needs more than that token.
typedef struct HardChoice {
    Walk *walk;
    const Decision *decision;
    uint32_t token;
    PairMap choices;      // By branch.
    Numbers alternatives; // Those that it has asked about.
} HardChoice;

// The choices of the edges that one walk has lowered. Many first tokens may have one branch, and
// its choice then hangs only on what each of its alternatives does with the token.
struct LoweredEdges {
    PairMap branches; // An index in `alternatives`.
    VEC(Numbers) alternatives;
    Interner keys; // That index, and the choice of each of those alternatives.
    Numbers choices;
    const uint32_t **by_alternative; // Its choice by token, once it is lowered for all.
};

static uint32_t look_up(const PairMap *map, const Branch *branch) {
    uint64_t address = (uintptr_t)branch;
    return pair_map_get(map, (uint32_t)(address >> 32), (uint32_t)address);
}

static void note(PairMap *map, const Branch *branch, uint32_t value) {
    uint64_t address = (uintptr_t)branch;
    pair_map_set(map, (uint32_t)(address >> 32), (uint32_t)address, value);
}

static uint32_t lower_alternative(const HardChoice *hard, uint32_t alternative) {
    Walk *walk = hard->walk;
    Edges edges = hard->decision->hard;
    const uint32_t **by_token = &walk->edges->by_alternative[alternative];
    if (*by_token) {
        return (*by_token)[hard->token];
    }
    Path path = {.state = hard->decision->state};
    path_note_nesting(walk->lowering, &path);
    path_take_alternative(&path, &hard->decision->alternatives.items[alternative]);
    if (edges.count <= MAX_SINGLE_TOKENS) {
        return choices_lower_path(walk, path, hard->token);
    }
    Bitset tokens = automaton_token_set(walk->lowering->automaton, walk->scratch);
    for (size_t i = 0; i < edges.count; i++) {
        bitset_add(tokens, edges.items[i].token);
    }
    *by_token = choices_lower_tokens(walk, path, tokens);
    return (*by_token)[hard->token];
}

// No branch has an address as high as these keys.
static uint32_t choice_of_alternative(HardChoice *hard, uint32_t alternative) {
    uint32_t choice = pair_map_get(&hard->choices, UINT32_MAX, alternative);
    if (choice == PAIR_MAP_ABSENT) {
        choice = lower_alternative(hard, alternative);
        pair_map_set(&hard->choices, UINT32_MAX, alternative, choice);
        numbers_push(hard->choices.arena, &hard->alternatives, alternative);
    }
    return choice;
}

static uint32_t choice_of_branch(HardChoice *hard, const Branch *branch);

// The edges for one token follow each other. Returns the index of the first that is for another.
static size_t add_entry(HardChoice *hard, const Branch *lookahead, size_t first, Arena *arena,
                        Entries *entries) {
    Edges edges = lookahead->edges;
    uint32_t token = edges.items[first].token;
    if (edges.items[first].other_gaps == 0) {
        Entry entry = {token, choice_of_branch(hard, edges.items[first].branch)};
        VEC_PUSH(arena, entries, entry);
        return first + 1;
    }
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
    VEC_PUSH(arena, entries, (Entry){token, choices_by_gap(hard->walk->lowering, choices)});
    return end;
}

static uint32_t choice_of_lookahead(HardChoice *hard, const Branch *lookahead) {
    Lowering *lowering = hard->walk->lowering;
    Arena scratch = {0};
    Entries entries = {0};
    VEC_RESERVE(&scratch, &entries, lookahead->edges.count);
    for (size_t i = 0; i < lookahead->edges.count;) {
        i = add_entry(hard, lookahead, i, &scratch, &entries);
    }
    Row row = lowering_make_row(lowering, entries, choice_of_branch(hard, lookahead->otherwise));
    arena_free(&scratch);
    return choice_of(CHOICE_LOOKAHEAD, lowering_add_lookahead(lowering, row));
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
    uint32_t index = interner_add(&lowering->trials, &trial, sizeof trial, &is_new);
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
    return choice_of(CHOICE_TRIAL, add_trial(lowering, trial));
}

static uint32_t choice_of_branch(HardChoice *hard, const Branch *branch) {
    if (branch->kind == BRANCH_ALTERNATIVE) {
        return choice_of_alternative(hard, branch->alternative);
    }
    uint32_t choice = look_up(&hard->choices, branch);
    if (choice == PAIR_MAP_ABSENT) {
        choice = branch->kind == BRANCH_LOOKAHEAD ? choice_of_lookahead(hard, branch)
                                                  : choice_of_trial(hard, branch);
        note(&hard->choices, branch, choice);
    }
    return choice;
}

// Only the decision at which a walk begins has its edges lowered.
static LoweredEdges *lowered_edges(Walk *walk, const Decision *decision) {
    if (!walk->edges) {
        walk->edges = ARENA_NEW(walk->scratch, LoweredEdges);
        walk->edges->branches.arena = walk->scratch;
        walk->edges->keys.arena = walk->scratch;
        walk->edges->by_alternative =
            ARENA_ARRAY(walk->scratch, const uint32_t *, decision->alternatives.count);
    }
    return walk->edges;
}

// Lowers a branch that is new to the walk, to learn which alternatives it has.
static uint32_t number_branch(LoweredEdges *edges, HardChoice *hard, const Branch *branch) {
    uint32_t number = look_up(&edges->branches, branch);
    if (number == PAIR_MAP_ABSENT) {
        choice_of_branch(hard, branch);
        Arena *arena = hard->walk->scratch;
        Numbers alternatives = {0};
        numbers_append(arena, &alternatives, hard->alternatives.items, hard->alternatives.count);
        number = (uint32_t)edges->alternatives.count;
        VEC_PUSH(arena, &edges->alternatives, alternatives);
        note(&edges->branches, branch, number);
    }
    return number;
}

uint32_t choices_lower_edge(Walk *walk, const Decision *decision, Edge edge) {
    Arena scratch = {0};
    LoweredEdges *edges = lowered_edges(walk, decision);
    HardChoice hard = {walk, decision, edge.token, {.arena = &scratch}, {0}};
    Numbers key = {0};
    numbers_push(&scratch, &key, number_branch(edges, &hard, edge.branch));
    Numbers alternatives = edges->alternatives.items[key.items[0]];
    for (size_t i = 0; i < alternatives.count; i++) {
        numbers_push(&scratch, &key, choice_of_alternative(&hard, alternatives.items[i]));
    }
    uint32_t number = interner_add_numbers(&edges->keys, key, NULL);
    if (number == edges->choices.count) {
        numbers_push(walk->scratch, &edges->choices, choice_of_branch(&hard, edge.branch));
    }
    arena_free(&scratch);
    return edges->choices.items[number];
}
