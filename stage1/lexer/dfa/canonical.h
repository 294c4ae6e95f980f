// Gives a DFA its final form, which depends only on what it matches: classes are numbered in the
// order of their first codepoints, and states breadth first from each mode's start in turn.
#ifndef PARSUNA_LEXER_DFA_CANONICAL_H
#define PARSUNA_LEXER_DFA_CANONICAL_H

#include "lexer/dfa/alphabet.h"
#include "lexer/dfa/draft.h"

// Merges each group of states, and the classes that no state then tells apart. Returns a draft
// that also has its tables of classes.
Dfa canonical_dfa(Arena *arena, const Dfa *draft, Numbers groups, const Alphabet *alphabet);

#endif
