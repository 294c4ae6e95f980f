// The nodes of the nondeterministic automaton.
#ifndef PARSUNA_LEXER_PATTERN_NODES_H
#define PARSUNA_LEXER_PATTERN_NODES_H

#include "lexer/pattern/sets.h"
#include "runtime/engine/codes.h"

typedef struct Node {
    NodeKind kind;
    uint32_t next, other;
    uint32_t token;     // The kind of the token that it is a part of.
    bool is_loop;       // The split of a `*` or `+`.
    bool hands_over;    // A DFA that gets here leaves the token to the engine's matcher.
    bool is_plain_call; // A NODE_CALL with no NODE_INNER before it, which never commits.
} Node;

typedef struct Nfa {
    VEC(Node) nodes;
    Sets sets;

    // By token kind.
    Numbers start;
    Numbers is_plain;  // See Dfa.
    Numbers is_ranked; // 1 if it has a non-greedy loop, so that the order of its paths counts.
} Nfa;

#endif
