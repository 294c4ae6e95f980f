// Sets of call stacks, as a graph that shares their common parts. Equal sets have one number, so
// ways that differ only in how they came to a state cost no more than one.
#ifndef PARSUNA_PARSER_LOOKAHEAD_STACKS_H
#define PARSUNA_PARSER_LOOKAHEAD_STACKS_H

#include "base/interner.h"
#include "base/pair_map.h"

enum {
    EMPTY_STACK = 0, // The set of just that stack.
    NO_STACKS = 1,
};

// The stacks of a set that have `state` on top, and the set of what lies below it.
typedef struct Frame {
    uint32_t state, below;
} Frame;

// What a set holds.
typedef struct StackTops {
    bool has_empty;
    const Frame *frames; // By state.
    size_t count;
} StackTops;

typedef enum StackOperation {
    STACKS_UNION,
    STACKS_INTERSECTION,
    STACKS_DIFFERENCE,
    STACK_OPERATION_COUNT,
} StackOperation;

typedef struct Stacks {
    Interner sets;
    PairMap results[STACK_OPERATION_COUNT];
    Numbers pending, draft; // For stacks_combine.
    size_t work;            // Frames that were combined.
} Stacks;

Stacks stacks_new(Arena *arena);
StackTops stacks_tops(const Stacks *stacks, uint32_t set);

// Puts the state on top of each stack of a set that has some.
uint32_t stacks_push(Stacks *stacks, uint32_t set, uint32_t state);

uint32_t stacks_combine(Stacks *stacks, StackOperation operation, uint32_t left, uint32_t right);
bool stacks_overlap(Stacks *stacks, uint32_t left, uint32_t right);

#endif
