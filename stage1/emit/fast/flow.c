#include "emit/fast/flow.h"

// In `state`, a token of this kind can lead to this move.
typedef struct Option {
    uint32_t state, move;
    Bitset kinds;
} Option;

typedef struct Analysis {
    Arena *arena;
    const Tables *tables;
    Flow flow;
    VEC(Option) options;
    bool has_grown;
} Analysis;

static void add_choice(Analysis *analysis, Numbers *pending, Bitset seen, uint32_t choice) {
    if (!bitset_has(seen, choice)) {
        bitset_add(seen, choice);
        numbers_push(analysis->arena, pending, choice);
    }
}

// Adds an option for each move that a choice can end in.
static void add_options(Analysis *analysis, Bitset seen, Option option, uint32_t first_choice) {
    const Tables *tables = analysis->tables;
    Numbers pending = {0};
    add_choice(analysis, &pending, seen, first_choice);
    for (size_t i = 0; i < pending.count; i++) {
        uint32_t type = pending.items[i] % CHOICE_TYPES;
        uint32_t index = pending.items[i] / CHOICE_TYPES;
        if (type == CHOICE_MOVE) {
            option.move = index;
            VEC_PUSH(analysis->arena, &analysis->options, option);
        } else if (type == CHOICE_TRIAL) {
            add_choice(analysis, &pending, seen, tables->trial_move.items[index] * CHOICE_TYPES);
            add_choice(analysis, &pending, seen, tables->trial_else.items[index]);
        } else {
            const uint32_t *starts = tables->state_choices.items;
            for (uint32_t slot = starts[index]; slot < starts[index + 1]; slot++) {
                add_choice(analysis, &pending, seen, tables->choices.items[slot]);
            }
        }
    }
    for (size_t i = 0; i < pending.count; i++) {
        bitset_remove(seen, pending.items[i]);
    }
}

static void list_options(Analysis *analysis) {
    const Tables *tables = analysis->tables;
    size_t most_indexes =
        tables->move_type.count + tables->state_row.count + tables->trial_move.count;
    Bitset seen = bitset_new(analysis->arena, most_indexes * CHOICE_TYPES);
    for (uint32_t state = 0; state < tables->state_count; state++) {
        const uint32_t *starts = tables->state_choices.items;
        for (uint32_t slot = starts[state]; slot < starts[state + 1]; slot++) {
            uint32_t choice = tables->choices.items[slot];
            Option option = {state, 0, bitset_new(analysis->arena, tables->token_count)};
            for (uint32_t kind = 0; kind < tables->token_count; kind++) {
                if (tables_choice(tables, state, kind) == choice) {
                    bitset_add(option.kinds, kind);
                }
            }
            add_options(analysis, seen, option, choice);
        }
    }
}

static void add_member(Analysis *analysis, Bitset set, uint32_t member) {
    analysis->has_grown |= !bitset_has(set, member);
    bitset_add(set, member);
}

// Each frame, and then the next state, lies on top of the one before it.
static void spread_returns(Analysis *analysis, Option option) {
    const Tables *tables = analysis->tables;
    Bitset *returns = analysis->flow.returns;
    uint32_t first = tables->move_frames.items[option.move];
    uint32_t end = tables->move_frames.items[option.move + 1];
    for (uint32_t i = first; i <= end; i++) {
        uint32_t state = i < end ? tables->frames.items[i] : tables->move_next.items[option.move];
        if (i == first) {
            analysis->has_grown |= bitset_unite(returns[state], returns[option.state]);
        } else {
            add_member(analysis, returns[state], tables->frames.items[i - 1]);
        }
        if (i < end || tables->move_type.items[option.move] == MOVE_TAKE) {
            bitset_add(analysis->flow.resting, state);
        }
    }
}

static void take_tokens_of(Analysis *analysis, Option option, Bitset later, Bitset scratch) {
    bitset_clear(scratch);
    bitset_unite(scratch, option.kinds);
    bitset_intersect(scratch, later);
    analysis->has_grown |= bitset_unite(analysis->flow.tokens[option.state], scratch);
}

static void spread(Analysis *analysis, Option option, Bitset scratch) {
    const Flow *flow = &analysis->flow;
    uint32_t type = analysis->tables->move_type.items[option.move];
    uint32_t next = analysis->tables->move_next.items[option.move];
    if (type == MOVE_RETURN) {
        BITSET_EACH(frame, flow->returns[option.state]) {
            take_tokens_of(analysis, option, flow->tokens[frame], scratch);
        }
    } else if (type != MOVE_FAIL) {
        spread_returns(analysis, option);
        take_tokens_of(analysis, option, type == MOVE_TAKE ? option.kinds : flow->tokens[next],
                       scratch);
    }
}

static Bitset *new_sets(Arena *arena, size_t count, size_t capacity) {
    Bitset *sets = ARENA_ARRAY(arena, Bitset, count);
    for (size_t i = 0; i < count; i++) {
        sets[i] = bitset_new(arena, capacity);
    }
    return sets;
}

Flow flow_analyze(Arena *arena, const Tables *tables) {
    Analysis analysis = {.arena = arena, .tables = tables, .has_grown = true};
    analysis.flow.resting = bitset_new(arena, tables->state_count);
    analysis.flow.returns = new_sets(arena, tables->state_count, tables->state_count);
    analysis.flow.tokens = new_sets(arena, tables->state_count, tables->token_count);
    list_options(&analysis);
    Bitset scratch = bitset_new(arena, tables->token_count);
    while (analysis.has_grown) {
        analysis.has_grown = false;
        for (size_t i = 0; i < analysis.options.count; i++) {
            spread(&analysis, analysis.options.items[i], scratch);
        }
    }
    return analysis.flow;
}
