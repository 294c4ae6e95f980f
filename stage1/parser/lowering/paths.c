// Ways through the automaton, and the moves that they become. Equal moves are one.
#include "parser/lowering/lowering.h"

static uint32_t *labelled_number(Lowering *lowering, uint32_t state, uint32_t label) {
    uint32_t key[] = {state, label};
    bool is_new = false;
    uint32_t index = interner_add(&lowering->labelled_states, key, sizeof key, &is_new);
    if (is_new) {
        numbers_push(lowering->scratch, &lowering->labelled_numbers, 0);
    }
    return &lowering->labelled_numbers.items[index];
}

static uint32_t resting_state(Lowering *lowering, uint32_t state, uint32_t label) {
    uint32_t *number = label == 0 ? &lowering->state_numbers.items[state]
                                  : labelled_number(lowering, state, label);
    if (*number == 0) {
        numbers_push(lowering->scratch, &lowering->resting, state);
        numbers_push(lowering->scratch, &lowering->resting_labels, label);
        *number = (uint32_t)lowering->resting.count;
    }
    return *number - 1;
}

uint32_t lowering_state(Lowering *lowering, uint32_t state) {
    return resting_state(lowering, state, 0);
}

const State *path_state(const Lowering *lowering, const Path *path) {
    return &lowering->automaton->states.items[path->state];
}

static const Routine *routine_of(const Lowering *lowering, const State *state) {
    return &lowering->automaton->routines.items[state->routine];
}

static uint32_t awaited_label(const Lowering *lowering, const Path *path) {
    if (!path_state(lowering, path)->awaits_node) {
        return 0;
    }
    return path->awaited_label > 0 ? path->awaited_label - 1 : lowering->awaited_label;
}

static const Declaration *node_of(const Lowering *lowering, const State *state) {
    return state->node ? state->node : routine_of(lowering, state)->rule;
}

static void add_step(Path *path, StepTag tag, uint32_t rule, uint32_t label) {
    path->steps[path->step_count++] = (Step){tag, rule, label, NULL};
}

static void add_enter(Path *path, const Declaration *rule, const Declaration *node,
                      uint32_t label) {
    path->steps[path->step_count++] =
        (Step){node->is_left ? STEP_ENTER_LEFT : STEP_ENTER, node->kind, label, rule};
}

static void add_exit(const Lowering *lowering, Path *path) {
    const State *end = path_state(lowering, path);
    if (routine_of(lowering, end)->kind == ROUTINE_RULE) {
        const Declaration *node = node_of(lowering, end);
        add_step(path, node->is_left ? STEP_EXIT_LEFT : STEP_EXIT, node->kind, 0);
    }
}

static void pass_wrap(const Lowering *lowering, Path *path, const State *wrap) {
    if (wrap->awaits_node) {
        add_enter(path, routine_of(lowering, wrap)->rule, wrap->node,
                  awaited_label(lowering, path));
    } else {
        add_step(path, STEP_WRAP, node_of(lowering, wrap)->kind, wrap->label);
    }
    path->state = wrap->next;
}

// Its end decides about open choices, so it is a move of its own.
static bool ends_in_cut(const Routine *routine) {
    return routine->kind == ROUTINE_SPECULATION || routine->kind == ROUTINE_ENCLOSED;
}

// A call at the very end of a routine with no Exit needs none, unless the depth of the stack has
// to tell which choices belong to a routine, or where an alternative ends.
bool lowering_needs_frame(const Lowering *lowering, const State *call) {
    const Routine *caller = routine_of(lowering, call);
    const Routine *callee = &lowering->automaton->routines.items[call->callee];
    return lowering->automaton->states.items[call->next].op != OP_RETURN ||
           caller->kind == ROUTINE_RULE || ends_in_cut(caller) || ends_in_cut(callee) ||
           callee->is_ordered || call->nesting > 0;
}

static void pass_call(const Lowering *lowering, Path *path, const State *call) {
    const Routine *callee = &lowering->automaton->routines.items[call->callee];
    if (callee->kind == ROUTINE_RULE && automaton_callee(lowering->automaton, call)->awaits_node) {
        path->awaited_label = call->label + 1;
    } else if (callee->kind == ROUTINE_RULE) {
        add_enter(path, callee->rule, callee->rule, call->label);
    }
    if (lowering_needs_frame(lowering, call)) {
        path->frames[path->frame_count++] = call->next;
    }
    path->state = callee->entry;
}

static bool can_return(const Lowering *lowering, const Path *path) {
    const State *state = path_state(lowering, path);
    return state->op == OP_RETURN && path->frame_count > 0 &&
           !ends_in_cut(routine_of(lowering, state));
}

static void pass_return(const Lowering *lowering, Path *path) {
    add_exit(lowering, path);
    path->state = path->frames[--path->frame_count];
}

void path_note_nesting(const Lowering *lowering, Path *path) {
    uint32_t nesting = path_state(lowering, path)->nesting;
    if (path->frame_count == 0 && (!path->has_nesting || nesting < path->least_nesting)) {
        path->has_nesting = true;
        path->least_nesting = nesting;
    }
}

void path_advance(const Lowering *lowering, Path *path, bool stop_at_calls) {
    for (uint32_t start = path->length; path->length < MAX_PATH; path->length++) {
        const State *state = path_state(lowering, path);
        path_note_nesting(lowering, path);
        if (state->op == OP_CALL && (!stop_at_calls || path->length == start)) {
            pass_call(lowering, path, state);
        } else if (state->op == OP_WRAP && state->condition == CONDITION_TRUE) {
            pass_wrap(lowering, path, state);
        } else if (can_return(lowering, path)) {
            pass_return(lowering, path);
        } else {
            return;
        }
    }
}

void path_pass_test(const Lowering *lowering, Path *path) {
    path->state = path_state(lowering, path)->next;
    path->length++;
}

void path_take_alternative(Path *path, const Alternative *alternative) {
    path->state = alternative->state;
    path->length++;
}

// Adds the path's steps to the tables, and returns their indexes there.
static Numbers store_steps(Lowering *lowering, const Path *path) {
    Tables *tables = lowering->tables;
    Numbers steps = {0};
    for (uint32_t i = 0; i < path->step_count; i++) {
        numbers_push(lowering->scratch, &steps, tables->step_tag.count);
        numbers_push(lowering->arena, &tables->step_tag, path->steps[i].tag);
        bool is_token = path->steps[i].tag == STEP_TOKEN;
        numbers_push(lowering->arena, &tables->step_rule, is_token ? 0 : path->steps[i].rule);
        numbers_push(lowering->arena, &tables->step_kind, is_token ? path->steps[i].rule : 0);
        numbers_push(lowering->arena, &tables->step_label, path->steps[i].label);
    }
    return steps;
}

static uint32_t place_of_token(const Path *path) {
    uint32_t place = 0;
    while (place < path->step_count && path->steps[place].tag != STEP_TOKEN) {
        place++;
    }
    return place;
}

static void store_move(Lowering *lowering, MoveType type, const Path *path) {
    Tables *tables = lowering->tables;
    Arena *arena = lowering->arena;
    bool has_next = type == MOVE_TAKE || type == MOVE_JUMP;
    numbers_push(arena, &tables->move_type, type);
    uint32_t next =
        has_next ? resting_state(lowering, path->state, awaited_label(lowering, path)) : 0;
    numbers_push(arena, &tables->move_next, next);
    numbers_push(arena, &tables->move_nesting, path->least_nesting);
    numbers_push(arena, &tables->move_cut, path->cut);
    size_t first_step = tables->step_tag.count;
    Numbers steps = store_steps(lowering, path);
    numbers_push(arena, &tables->move_skips, first_step + tables_place_of_skips(tables, steps));
    numbers_push(arena, &tables->move_token, first_step + place_of_token(path));
    for (uint32_t i = 0; i < path->frame_count; i++) {
        numbers_push(arena, &tables->frames, lowering_state(lowering, path->frames[i]));
    }
    numbers_push(arena, &tables->move_steps, tables->step_tag.count);
    numbers_push(arena, &tables->move_frames, tables->frames.count);
}

static uint32_t add_move(Lowering *lowering, MoveType type, const Path *path) {
    uint32_t key[1 + sizeof(Path) / sizeof(uint32_t)] = {type, path->state, path->step_count,
                                                         path->least_nesting, path->cut};
    size_t size = 5;
    key[size++] = awaited_label(lowering, path);
    for (uint32_t i = 0; i < path->step_count; i++) {
        key[size++] = path->steps[i].tag;
        key[size++] = path->steps[i].rule;
        key[size++] = path->steps[i].label;
    }
    for (uint32_t i = 0; i < path->frame_count; i++) {
        key[size++] = path->frames[i];
    }
    bool is_new = false;
    uint32_t move = interner_add(&lowering->moves, key, size * sizeof *key, &is_new);
    if (is_new) {
        store_move(lowering, type, path);
    }
    return move;
}

void lowering_add_failing_move(Lowering *lowering) {
    numbers_push(lowering->arena, &lowering->tables->move_steps, 0);
    numbers_push(lowering->arena, &lowering->tables->move_frames, 0);
    add_move(lowering, MOVE_FAIL, &(Path){0});
}

uint32_t path_jump(Lowering *lowering, const Path *path) {
    return add_move(lowering, MOVE_JUMP, path);
}

// The rules that a token ends are left in the same move, and never get a frame.
static uint32_t take_token(Lowering *lowering, Path path) {
    const State *expect = path_state(lowering, &path);
    add_step(&path, STEP_TOKEN, path.shown_kind, expect->label);
    path.state = expect->next;
    while (can_return(lowering, &path)) {
        pass_return(lowering, &path);
    }
    return add_move(lowering, MOVE_TAKE, &path);
}

uint32_t path_waive_test(Lowering *lowering, const Path *path) {
    return take_token(lowering, *path);
}

static uint32_t leave_routine(Lowering *lowering, Path path, uint32_t cut) {
    add_exit(lowering, &path);
    path.state = STATE_END;
    path.cut = cut;
    return add_move(lowering, MOVE_RETURN, &path);
}

uint32_t path_reject(Lowering *lowering, const Path *path) {
    return leave_routine(lowering, *path, CUT_REJECTS);
}

// In an ordered rule, an enclosed operand stays a choice like any other.
static uint32_t cut_at_end_of(const Routine *routine) {
    bool cuts = routine->kind == ROUTINE_SPECULATION ||
                (routine->kind == ROUTINE_ENCLOSED && !routine->is_ordered);
    return cuts ? CUT_CLOSES + routine->cut_reach : CUT_NONE;
}

uint32_t path_finish(Lowering *lowering, const Path *path) {
    Op op = path_state(lowering, path)->op;
    if (op == OP_EXPECT) {
        return take_token(lowering, *path);
    }
    if (op != OP_RETURN || path->frame_count > 0) {
        return path_jump(lowering, path);
    }
    const Routine *routine = routine_of(lowering, path_state(lowering, path));
    return leave_routine(lowering, *path, cut_at_end_of(routine));
}
