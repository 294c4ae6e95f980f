// A DFA as a graph whose edges are sets of codepoints.
#ifndef PARSUNA_LEXER_EDGES_H
#define PARSUNA_LEXER_EDGES_H

#include "lexer/tables.h"
#include "lexer/unicode/charset.h"

typedef struct Edge {
    uint32_t target;
    Charset characters;
} Edge;

typedef VEC(Edge) Edges;

// An edge to each live state that a codepoint leads to, in the order of their first codepoints.
Edges edges_from(Arena *arena, const Dfa *dfa, uint32_t state);

#endif
