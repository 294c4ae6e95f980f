// The alternatives of a `@left` rule, with precedences by which LR groups as parsuna does.
#ifndef PARSUNA_EMIT_TREE_SITTER_OPERATORS_H
#define PARSUNA_EMIT_TREE_SITTER_OPERATORS_H

#include "base/bitset.h"
#include "emit/tree_sitter/syntax.h"
#include "emit/tree_sitter/yields.h"

// Whether the rule can be the term's last symbol.
bool operators_can_end_with(const Terms *terms, TermId term, const Declaration *rule);

// By declaration index, the fragments that can end with the rule. Precedence acts only within a
// production, so an operator that ends with one of these must hold it written out.
Bitset operators_find_fragments(const Syntax *syntax, const Yield *yields, const Declaration *rule);

// Marks the term of the alternative at that index, and adds the levels that it uses to the ladder.
// Returns the same term if it is no operator.
TermId operators_mark(Syntax *syntax, const Declaration *rule, uint32_t index, TermId term,
                      Numbers *ladder);

// By declaration index, the other `@left` rules that can end with that rule.
const Declarations *operators_find_outer_rules(const Syntax *syntax, const Yield *yields);

// Where the term ends with the `@left` rule, as in `lambda = ARROW expr`, makes that a whole
// expression. Else an operator there could as well be one of the outer `expr`.
TermId operators_keep_whole(Syntax *syntax, const Declaration *rule, TermId term);

#endif
