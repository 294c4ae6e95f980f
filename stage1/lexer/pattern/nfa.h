// Token patterns as one nondeterministic automaton, after Thompson.
#ifndef PARSUNA_LEXER_PATTERN_NFA_H
#define PARSUNA_LEXER_PATTERN_NFA_H

#include "lexer/pattern/sets.h"

typedef enum NodeKind {
    NODE_TAKE,      // Takes a member of the set `other`, and goes to `next`.
    NODE_SPLIT,     // Goes to `next` and to `other`.
    NODE_LAZY,      // Goes to `next`, and to `other` unless the token can be finished from `next`.
    NODE_NOT_AHEAD, // Goes to `next`, unless a NODE_END can be reached from `other`.
    NODE_END,       // Of a token, or of the operand of a `(?!x)`.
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
    Numbers is_plain; // See Dfa.
} Nfa;

// The patterns must have passed shapes_measure.
Nfa nfa_build(Arena *arena, Declarations tokens);

#endif
