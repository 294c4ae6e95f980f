#include "parser/lookahead/ordinary.h"

// The tokens may be at fault, and reach themselves.
enum {
    MAX_NAMES_FOLLOWED = 32
};

enum {
    NAME_WEIGHT = 64,
    OPEN_WEIGHT = 8,
    PUNCTUATION_WEIGHT = 8,
};

typedef enum Sort {
    SORT_NAME,
    SORT_OPEN, // Such as a number or a string.
    SORT_FIXED,
    SORT_END,
} Sort;

static const Expr *follow_name(const Expr *name, size_t *budget) {
    if (!name->target || *budget == 0) {
        return NULL;
    }
    --*budget;
    return name->target->body;
}

static bool has_loop(const Expr *pattern, size_t *budget) {
    const Expr *named = follow_name(pattern, budget);
    bool is_found = named ? has_loop(named, budget)
                          : pattern->kind == EXPR_REPEAT && pattern->max == REPEAT_UNBOUNDED;
    for (size_t i = 0; !is_found && i < pattern->children.count; i++) {
        is_found = has_loop(pattern->children.items[i], budget);
    }
    return is_found;
}

static bool begins_with_letters(const Expr *pattern, size_t *budget) {
    const Expr *named = follow_name(pattern, budget);
    if (named) {
        return begins_with_letters(named, budget);
    }
    if (pattern->kind == EXPR_RANGE) {
        return pattern->max == 'z' || pattern->max == 'Z';
    }
    bool is_negation = pattern->kind == EXPR_NOT || pattern->kind == EXPR_NOT_AHEAD;
    for (size_t i = 0; !is_negation && i < pattern->children.count; i++) {
        bool can_be_first = i == 0 || pattern->kind == EXPR_CHOICE;
        if (can_be_first && begins_with_letters(pattern->children.items[i], budget)) {
            return true;
        }
    }
    return pattern->kind == EXPR_PROPERTY;
}

static Sort sort_of(const Declaration *token) {
    size_t budget = MAX_NAMES_FOLLOWED;
    if (!token) {
        return SORT_END;
    }
    if (!has_loop(token->body, &budget)) {
        return SORT_FIXED;
    }
    budget = MAX_NAMES_FOLLOWED;
    return begins_with_letters(token->body, &budget) ? SORT_NAME : SORT_OPEN;
}

const uint32_t *ordinary_ranks(Arena *arena, const Grammar *grammar) {
    uint32_t count = (uint32_t)grammar->tokens.count;
    uint32_t *ranks = ARENA_ARRAY(arena, uint32_t, count);
    for (uint32_t kind = 0; kind < count; kind++) {
        ranks[kind] = (uint32_t)sort_of(grammar->tokens.items[kind]) * count + kind;
    }
    return ranks;
}

static bool is_punctuation(const Declaration *token) {
    const Expr *literal = token_literal(token);
    if (!literal || literal->codepoints.count != 1) {
        return false;
    }
    uint32_t folded = literal->codepoints.items[0] | ' ';
    return folded < 'a' || folded > 'z';
}

static uint32_t weight_of(const Declaration *token) {
    Sort sort = sort_of(token);
    if (sort == SORT_FIXED) {
        return is_punctuation(token) ? PUNCTUATION_WEIGHT : 1;
    }
    return sort == SORT_NAME ? NAME_WEIGHT : sort == SORT_OPEN ? OPEN_WEIGHT : 1;
}

const uint32_t *ordinary_weights(Arena *arena, const Grammar *grammar) {
    uint32_t *weights = ARENA_ARRAY(arena, uint32_t, grammar->tokens.count);
    for (size_t kind = 0; kind < grammar->tokens.count; kind++) {
        weights[kind] = weight_of(grammar->tokens.items[kind]);
    }
    return weights;
}

uint32_t ordinary_pick(const uint32_t *ranks, Bitset tokens) {
    uint32_t best = TOKEN_EOF;
    BITSET_EACH(token, tokens) {
        best = ranks[token] < ranks[best] ? token : best;
    }
    return best;
}

bool ordinary_reads_better(const uint32_t *ranks, const State *state, const State *other) {
    if (state->shortest != other->shortest) {
        return state->shortest < other->shortest;
    }
    return ranks[ordinary_pick(ranks, state->first)] < ranks[ordinary_pick(ranks, other->first)];
}
