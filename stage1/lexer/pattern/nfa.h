// Token patterns as one nondeterministic automaton, after Thompson.
#ifndef PARSUNA_LEXER_PATTERN_NFA_H
#define PARSUNA_LEXER_PATTERN_NFA_H

#include "lexer/pattern/sets.h"
#include "lexer/pattern/shape.h"

typedef enum NodeKind {
    NODE_TAKE,      // Takes a member of the set `other`, and goes to `next`.
    NODE_SPLIT,     // Goes to `next`, and with a lower rank to `other`.
    NODE_NOT_AHEAD, // Goes to `next`, unless a NODE_END can be reached from `other`.
    NODE_END,       // Of a token, or of the operand of a `(?!x)`.

    // Only ranked tokens have these.
    NODE_YIELD,     // Goes to `next`. From here on, a match of higher rank ends this path.
    NODE_ROUND,     // Goes to `next`, where a round of a repeat begins.
    NODE_ROUND_END, // Goes to `next`, or if the round took nothing, out of the repeat to `other`.
} NodeKind;

typedef struct Node {
    NodeKind kind;
    uint32_t next, other;
    uint32_t token; // The kind of the token that it is a part of.
} Node;

typedef struct Nfa {
    VEC(Node) nodes;
    Sets sets;

    // By token kind.
    Numbers start;
    Numbers is_plain;  // See Dfa.
    Numbers is_ranked; // 1 if it has a non-greedy loop, so that the order of its paths counts.
} Nfa;

// The shapes are those that shapes_measure gave.
Nfa nfa_build(Arena *arena, Declarations tokens, const Shape *shapes);

#endif
