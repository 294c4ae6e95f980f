// What a rule's expression holds once the fragments in it are written out.
#ifndef PARSUNA_GRAMMAR_REACH_H
#define PARSUNA_GRAMMAR_REACH_H

#include "base/bitset.h"
#include "grammar/grammar.h"

// Whether the expression names the rule, itself or by way of fragments. Needs resolved names.
bool reach_has(const Grammar *grammar, const Expr *expr, const Declaration *rule);

// The same, if the rules in `converted`, a set of indexes, were fragments as well.
bool reach_would_have(const Grammar *grammar, const Expr *expr, const Declaration *rule,
                      Bitset converted);

#endif
