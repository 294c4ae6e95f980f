// What tests ask of the tokens ahead. A condition is a decision tree: each token, with the gap
// before it, leads to the condition on the tokens after it. Equal conditions have one number.
#ifndef PARSUNA_PARSER_AUTOMATON_CONDITIONS_H
#define PARSUNA_PARSER_AUTOMATON_CONDITIONS_H

#include "base/bitset.h"
#include "base/interner.h"
#include "base/pair_map.h"
#include "runtime/engine/codes.h"

typedef uint32_t Condition;

enum {
    CONDITION_TRUE = 0,
    CONDITION_FALSE = 1,
};

// A set of gaps has a bit for each GapType.
enum {
    ALL_GAPS = (1 << GAP_TYPES) - 1
};

typedef struct Conditions {
    Arena *arena;
    uint32_t token_count; // With the end of input, and with a lex failure.
    Interner nodes;
    Numbers heights;
    PairMap conjunctions, negations;
    size_t work; // Edges made.
} Conditions;

Conditions *conditions_new(Arena *arena, uint32_t token_count);

// The next token is one of these, and `rest` holds after it.
Condition condition_on_token(Conditions *conditions, Bitset tokens, Condition rest);
Condition condition_on_gap(Conditions *conditions, unsigned gaps);

Condition condition_and(Conditions *conditions, Condition first, Condition second);
Condition condition_or(Conditions *conditions, Condition first, Condition second);
Condition condition_not(Conditions *conditions, Condition condition);

// What is left of it after a token.
Condition condition_after(const Conditions *conditions, Condition condition, uint32_t token,
                          GapType gap);

// Whether it can hold if the next token is one of these.
bool condition_allows(const Conditions *conditions, Condition condition, Bitset tokens);
bool condition_heeds_gap(const Conditions *conditions, Condition condition, uint32_t token);

// The most tokens that it looks at.
uint32_t condition_height(const Conditions *conditions, Condition condition);

// Once this holds, no new condition is made, and those that are asked for mean nothing.
bool conditions_are_too_many(const Conditions *conditions);

#endif
