// Writes out the forms of rules that need nothing of a parser, so no later pass meets them.
//
//     "if"          the name of a token, which is declared if need be
//     _list<a, b>   the name of a copy of that rule for those arguments; the rule itself is emptied
//     label:(a b)   a label on each name; that of a fragment leads to a labelled copy of it
//     . !A          a choice of tokens
//     #name         Expr.node, an empty public rule that only lends its kind
//     name:x        in a token, a capture if some `$name` stands for it
//
// What is added comes after all that the files declare.
#ifndef PARSUNA_CHECK_EXPANSION_EXPANSION_H
#define PARSUNA_CHECK_EXPANSION_EXPANSION_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

// Does nothing the second time. A declaration with a fault is marked as broken.
void expansion_apply(Arena *arena, Grammar *grammar, Diagnostics *diagnostics);

// Leaves a checked grammar as it was written, for showing it. A name then has no target if it is a
// parameter or `EOF`.
void expansion_undo(Grammar *grammar);

#endif
