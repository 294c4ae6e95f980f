// Token patterns as one nondeterministic automaton, after Thompson.
#ifndef PARSUNA_LEXER_PATTERN_NFA_H
#define PARSUNA_LEXER_PATTERN_NFA_H

#include "lexer/pattern/nodes.h"
#include "lexer/pattern/shape.h"

// The shapes are those that shapes_measure gave.
Nfa nfa_build(Arena *arena, Declarations tokens, const Shape *shapes);

#endif
