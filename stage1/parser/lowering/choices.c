// What each state does with each token. Sets of tokens are walked through the automaton together,
// and split where they part. One more token stands for all that cannot come first: they follow
// the way that takes nothing, if there is one, and fail where it ends.
#include "parser/lowering/choices.h"
#include "parser/automaton/leniency.h"

// A call that more tokens than this can begin is a jump, so that all its callers share one row.
enum {
    MAX_FOLDED_TOKENS = 48
};

static uint32_t other_token(const Lowering *lowering) {
    return lowering->tables->token_count;
}

static void record_choice(Walk *walk, uint32_t token, uint32_t choice) {
    if (token == other_token(walk->lowering)) {
        walk->otherwise = choice;
    } else {
        VEC_PUSH(walk->scratch, &walk->entries, (Entry){token, choice});
    }
}

static void record(Walk *walk, Bitset tokens, uint32_t move) {
    BITSET_EACH(token, tokens) {
        record_choice(walk, token, choice_of(CHOICE_MOVE, move));
    }
}

// Takes the members of `wanted` out of `tokens`, and returns them.
static Bitset split_off(Walk *walk, Bitset tokens, Bitset wanted) {
    Bitset part = bitset_clone(walk->scratch, tokens);
    bitset_intersect(part, wanted);
    bitset_subtract(tokens, wanted);
    return part;
}

static void walk_path(Walk *walk, Path path, Bitset tokens);

uint32_t choices_lower_path(Walk *walk, Path path, uint32_t token) {
    Walk own = {.lowering = walk->lowering, .scratch = walk->scratch, .gap = walk->gap};
    Bitset tokens = automaton_token_set(own.lowering->automaton, own.scratch);
    bitset_add(tokens, token);
    walk_path(&own, path, tokens);
    walk->heeds_gap |= own.heeds_gap;
    return own.entries.count > 0 ? own.entries.items[0].choice : own.otherwise;
}

const uint32_t *choices_lower_tokens(Walk *walk, Path path, Bitset tokens) {
    Walk own = {.lowering = walk->lowering, .scratch = walk->scratch, .gap = walk->gap};
    uint32_t *by_token = ARENA_ARRAY(own.scratch, uint32_t, other_token(own.lowering));
    walk_path(&own, path, tokens);
    walk->heeds_gap |= own.heeds_gap;
    for (size_t i = 0; i < own.entries.count; i++) {
        by_token[own.entries.items[i].token] = own.entries.items[i].choice;
    }
    return by_token;
}

static void walk_alternative(Walk *walk, Path path, const Alternative *alternative, Bitset tokens) {
    path_take_alternative(&path, alternative);
    walk_path(walk, path, tokens);
}

static void walk_hard_token(Walk *walk, const Path *path, const Decision *decision, Edge edge) {
    uint32_t choice = 0;
    if (edge.branch->kind == BRANCH_ALTERNATIVE) {
        Path further = *path;
        path_take_alternative(&further, &decision->alternatives.items[edge.branch->alternative]);
        choice = choices_lower_path(walk, further, edge.token);
    } else if (path->length == 0) {
        choice = choices_lower_edge(walk, decision, edge);
    } else {
        choice = choice_of(CHOICE_MOVE, path_jump(walk->lowering, path));
    }
    VEC_PUSH(walk->scratch, &walk->entries, (Entry){edge.token, choice});
}

// Further lookahead and trials come only at the start of a move, so a path jumps to them.
static void walk_hard_tokens(Walk *walk, const Path *path, const Decision *decision,
                             Bitset tokens) {
    for (size_t i = 0; i < decision->hard.count; i++) {
        Edge edge = decision->hard.items[i];
        walk->heeds_gap |= edge.other_gaps != 0 && bitset_has(tokens, edge.token);
        if (bitset_has(tokens, edge.token) && !(edge.other_gaps & 1U << walk->gap)) {
            walk_hard_token(walk, path, decision, edge);
            bitset_remove(tokens, edge.token);
        }
    }
}

static const Alternative *first_empty_alternative(const Automaton *automaton,
                                                  const Decision *decision) {
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        if (automaton->states.items[decision->alternatives.items[i].state].shortest == 0) {
            return &decision->alternatives.items[i];
        }
    }
    return NULL;
}

static void walk_decision(Walk *walk, const Path *path, const Decision *decision, Bitset tokens) {
    walk_hard_tokens(walk, path, decision, tokens);
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        const Alternative *alternative = &decision->alternatives.items[i];
        if (bitset_overlaps(tokens, alternative->selects)) {
            walk_alternative(walk, *path, alternative,
                             split_off(walk, tokens, alternative->selects));
        }
    }
    const Alternative *empty = first_empty_alternative(walk->lowering->automaton, decision);
    if (empty && !bitset_is_empty(tokens)) {
        walk_alternative(walk, *path, empty, tokens);
    }
}

static void walk_call(Walk *walk, Path path, Bitset tokens) {
    Lowering *lowering = walk->lowering;
    const State *call = path_state(lowering, &path);
    Bitset first = automaton_callee(lowering->automaton, call)->first;
    path_advance(lowering, &path, true);
    if (bitset_count(first) > MAX_FOLDED_TOKENS && bitset_overlaps(tokens, first) &&
        path_state(lowering, &path)->op == OP_DECIDE) {
        record(walk, split_off(walk, tokens, first), path_jump(lowering, &path));
    }
    if (!bitset_is_empty(tokens)) {
        walk_path(walk, path, tokens);
    }
}

static const Routine *enclosed_ending_at(const Lowering *lowering, const State *state) {
    const Routine *routine = &lowering->automaton->routines.items[state->routine];
    return state->op == OP_RETURN && routine->kind == ROUTINE_ENCLOSED ? routine : NULL;
}

static void walk_end_of_enclosed(Walk *walk, const Path *path, Bitset tokens) {
    Lowering *lowering = walk->lowering;
    if (path->length > 0) {
        record(walk, tokens, path_jump(lowering, path));
        return;
    }
    const Routine *enclosed = enclosed_ending_at(lowering, path_state(lowering, path));
    record(walk, tokens, path_reject(lowering, path));
    record(walk, enclosed->ending.tail, path_finish(lowering, path));
}

// Most tests are settled by the token and its gap, and so leave no trace in the move.
static void walk_test(Walk *walk, Path path, Bitset tokens) {
    const Conditions *conditions = walk->lowering->automaton->conditions;
    Condition condition = path_state(walk->lowering, &path)->condition;
    BITSET_EACH(token, tokens) {
        walk->heeds_gap |= condition_heeds_gap(conditions, condition, token);
        Condition rest = condition_after(conditions, condition, token, walk->gap);
        if (rest != CONDITION_TRUE) {
            bitset_remove(tokens, token);
        }
        if (condition_height(conditions, rest) > 0) {
            record_choice(walk, token, choices_lower_test(walk, path, token));
        }
    }
    if (!bitset_is_empty(tokens)) {
        path_pass_test(walk->lowering, &path);
        walk_path(walk, path, tokens);
    }
}

// Takes the keywords that stand for a name here out of `tokens`.
static void record_soft_keywords(Walk *walk, Path path, Bitset tokens) {
    const Automaton *automaton = walk->lowering->automaton;
    const State *expect = path_state(walk->lowering, &path);
    if (!expect->soft.words) {
        return;
    }
    Bitset keywords = split_off(walk, tokens, expect->soft);
    uint32_t move = NO_MOVE;
    BITSET_EACH(keyword, keywords) {
        uint32_t name = leniency_name_for(automaton, expect->first, (uint32_t)keyword);
        if (name != path.shown_kind) {
            path.shown_kind = name;
            move = path_finish(walk->lowering, &path);
        }
        VEC_PUSH(walk->scratch, &walk->entries, (Entry){keyword, choice_of(CHOICE_MOVE, move)});
    }
}

// The walk may change `tokens`.
static void walk_path(Walk *walk, Path path, Bitset tokens) {
    Lowering *lowering = walk->lowering;
    if (path_state(lowering, &path)->op != OP_CALL) {
        path_advance(lowering, &path, true);
    }
    const State *state = path_state(lowering, &path);
    if (state->op == OP_CALL && path.length < MAX_PATH) {
        walk_call(walk, path, tokens);
    } else if (state->op == OP_DECIDE && path.length < MAX_PATH) {
        walk_decision(walk, &path, state->decision, tokens);
    } else if (state->condition != CONDITION_TRUE && path.length < MAX_PATH) {
        walk_test(walk, path, tokens);
    } else if (enclosed_ending_at(lowering, state)) {
        walk_end_of_enclosed(walk, &path, tokens);
    } else {
        if (state->op == OP_EXPECT) {
            bitset_intersect(tokens, state->first);
            record_soft_keywords(walk, path, tokens);
        }
        if (!bitset_is_empty(tokens)) {
            record(walk, tokens, path_finish(lowering, &path));
        }
    }
}

// A parse begins with a jump into its rule, whose own row then serves.
static void walk_root(Walk *walk, Path path) {
    path_advance(walk->lowering, &path, true);
    walk->otherwise = choice_of(CHOICE_MOVE, path_jump(walk->lowering, &path));
}

// Walks each token that there is, after one gap. The choices go to `by_token`, GAP_TYPES apart.
static void walk_all_tokens(Walk walk, Path path, uint32_t *by_token) {
    uint32_t other = other_token(walk.lowering);
    Bitset tokens = automaton_token_set(walk.lowering->automaton, walk.scratch);
    for (uint32_t token = 0; token <= other; token++) {
        bitset_add(tokens, token);
    }
    walk_path(&walk, path, tokens);
    for (size_t i = 0; i < walk.entries.count; i++) {
        by_token[(size_t)walk.entries.items[i].token * GAP_TYPES] = walk.entries.items[i].choice;
    }
    by_token[(size_t)other * GAP_TYPES] = walk.otherwise;
}

// A test can tell apart the tokens that cannot come first, and refuse one that can.
static void walk_with_tests(Walk *walk, Path path) {
    Lowering *lowering = walk->lowering;
    uint32_t other = other_token(lowering);
    Numbers choices = numbers_zeroed(walk->scratch, ((size_t)other + 1) * GAP_TYPES);
    for (GapType gap = 0; gap < GAP_TYPES; gap++) {
        walk_all_tokens((Walk){.lowering = lowering, .scratch = walk->scratch, .gap = gap}, path,
                        choices.items + gap);
    }
    walk->entries.count = 0;
    for (uint32_t token = 0; token <= other; token++) {
        record_choice(walk, token,
                      choices_by_gap(lowering, choices.items + (size_t)token * GAP_TYPES));
    }
}

void lowering_add_choices(Lowering *lowering, uint32_t state) {
    Arena scratch = {0};
    Walk walk = {.lowering = lowering, .scratch = &scratch};
    Path path = {.state = state};
    const State *start = path_state(lowering, &path);
    if (start->routine == 0 && start->op == OP_CALL) {
        walk_root(&walk, path);
    } else if (!start->meets_test) {
        Bitset tokens = bitset_clone(&scratch, start->first);
        if (start->shortest == 0) {
            bitset_add(tokens, other_token(lowering));
        }
        walk_path(&walk, path, tokens);
    }
    if (walk.heeds_gap || (start->meets_test && start->routine != 0)) {
        walk_with_tests(&walk, path);
    }
    Row row = lowering_make_row(lowering, walk.entries, walk.otherwise);
    VEC_PUSH(lowering->scratch, &lowering->state_rows, row);
    arena_free(&scratch);
}
