// The choices between going on and ending a rule. tree-sitter's precedence settles one by the next
// token alone, where parsuna may look further.
#ifndef PARSUNA_EMIT_TREE_SITTER_GREED_H
#define PARSUNA_EMIT_TREE_SITTER_GREED_H

#include "parser/parser.h"

// By declaration index, the rules and fragments with a choice that `@greedy` settles. The others
// need no precedence for it. Warns of each rule in which precedence may overrule lookahead.
Bitset greed_find(Arena *arena, const Automaton *automaton, Diagnostics *diagnostics);

#endif
