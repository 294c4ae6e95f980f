#include "parser/automaton/conditions.h"

enum {
    FIRST_NODE = CONDITION_FALSE + 1,
    MAX_EDGES = 20000000,
};

Conditions *conditions_new(Arena *arena, uint32_t token_count) {
    Conditions *conditions = ARENA_NEW(arena, Conditions);
    *conditions = (Conditions){.arena = arena,
                               .token_count = token_count,
                               .nodes = {.arena = arena},
                               .conjunctions = {.arena = arena},
                               .negations = {.arena = arena}};
    return conditions;
}

bool conditions_are_too_many(const Conditions *conditions) {
    return conditions->work > MAX_EDGES;
}

static size_t width(const Conditions *conditions) {
    return (size_t)conditions->token_count * GAP_TYPES;
}

static Condition edge_of(const Conditions *conditions, Condition condition, size_t edge) {
    return condition < FIRST_NODE
               ? condition
               : interner_numbers(&conditions->nodes, condition - FIRST_NODE).items[edge];
}

Condition condition_after(const Conditions *conditions, Condition condition, uint32_t token,
                          GapType gap) {
    return edge_of(conditions, condition, (size_t)token * GAP_TYPES + gap);
}

uint32_t condition_height(const Conditions *conditions, Condition condition) {
    return condition < FIRST_NODE ? 0 : conditions->heights.items[condition - FIRST_NODE];
}

static Condition add_node(Conditions *conditions, Numbers edges) {
    bool is_uniform = true;
    uint32_t height = 0;
    for (size_t i = 0; i < edges.count; i++) {
        uint32_t below = condition_height(conditions, edges.items[i]);
        height = MAX_OF(below, height);
        is_uniform &= edges.items[i] == edges.items[0];
    }
    conditions->work += edges.count;
    if ((is_uniform && height == 0) || conditions_are_too_many(conditions)) {
        return edges.items[0];
    }
    bool is_new = false;
    uint32_t node = interner_add_numbers(&conditions->nodes, edges, &is_new);
    if (is_new) {
        numbers_push(conditions->arena, &conditions->heights, height + 1);
    }
    return node + FIRST_NODE;
}

// `tokens` may have no words, which stands for all.
static Condition add_filter(Conditions *conditions, Bitset tokens, unsigned gaps, Condition rest) {
    Arena scratch = {0};
    Numbers edges = numbers_zeroed(&scratch, width(conditions));
    for (size_t i = 0; i < edges.count; i++) {
        bool fits =
            (!tokens.words || bitset_has(tokens, i / GAP_TYPES)) && gaps & 1U << i % GAP_TYPES;
        edges.items[i] = fits ? rest : CONDITION_FALSE;
    }
    Condition condition = add_node(conditions, edges);
    arena_free(&scratch);
    return condition;
}

Condition condition_on_token(Conditions *conditions, Bitset tokens, Condition rest) {
    return add_filter(conditions, tokens, ALL_GAPS, rest);
}

Condition condition_on_gap(Conditions *conditions, unsigned gaps) {
    return add_filter(conditions, (Bitset){0}, gaps, CONDITION_TRUE);
}

Condition condition_and(Conditions *conditions, Condition first, Condition second) {
    if (first == CONDITION_TRUE || second == CONDITION_FALSE || first == second) {
        return second;
    }
    if (second == CONDITION_TRUE || first == CONDITION_FALSE ||
        conditions_are_too_many(conditions)) {
        return first;
    }
    Condition both = pair_map_get(&conditions->conjunctions, first, second);
    if (both == PAIR_MAP_ABSENT) {
        Arena scratch = {0};
        Numbers edges = numbers_zeroed(&scratch, width(conditions));
        for (size_t i = 0; i < edges.count; i++) {
            edges.items[i] = condition_and(conditions, edge_of(conditions, first, i),
                                           edge_of(conditions, second, i));
        }
        both = add_node(conditions, edges);
        pair_map_set(&conditions->conjunctions, first, second, both);
        arena_free(&scratch);
    }
    return both;
}

Condition condition_not(Conditions *conditions, Condition condition) {
    if (condition < FIRST_NODE || conditions_are_too_many(conditions)) {
        return condition == CONDITION_TRUE ? CONDITION_FALSE : CONDITION_TRUE;
    }
    Condition opposite = pair_map_get(&conditions->negations, condition, 0);
    if (opposite == PAIR_MAP_ABSENT) {
        Arena scratch = {0};
        Numbers edges = numbers_zeroed(&scratch, width(conditions));
        for (size_t i = 0; i < edges.count; i++) {
            edges.items[i] = condition_not(conditions, edge_of(conditions, condition, i));
        }
        opposite = add_node(conditions, edges);
        pair_map_set(&conditions->negations, condition, 0, opposite);
        arena_free(&scratch);
    }
    return opposite;
}

Condition condition_or(Conditions *conditions, Condition first, Condition second) {
    Condition neither = condition_and(conditions, condition_not(conditions, first),
                                      condition_not(conditions, second));
    return condition_not(conditions, neither);
}

bool condition_allows(const Conditions *conditions, Condition condition, Bitset tokens) {
    BITSET_EACH(token, tokens) {
        for (GapType gap = 0; gap < GAP_TYPES; gap++) {
            if (condition_after(conditions, condition, token, gap) != CONDITION_FALSE) {
                return true;
            }
        }
    }
    return false;
}

bool condition_heeds_gap(const Conditions *conditions, Condition condition, uint32_t token) {
    Condition after_blank = condition_after(conditions, condition, token, GAP_BLANK);
    return condition_after(conditions, condition, token, GAP_NONE) != after_blank ||
           condition_after(conditions, condition, token, GAP_LINE) != after_blank;
}
