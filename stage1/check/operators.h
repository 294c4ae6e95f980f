// The alternatives that `@left` turns into a loop.
#ifndef PARSUNA_CHECK_OPERATORS_H
#define PARSUNA_CHECK_OPERATORS_H

#include "grammar/grammar.h"

// If a top-level alternative of the rule, or the first part of its cut, has the rule's own name as
// its first item: that name. Else NULL.
const Expr *operator_left_operand(const Declaration *rule, Expr *alternative);

// Whether the very last item of the alternative is the rule's own name.
bool operator_has_right_operand(const Declaration *rule, Expr *alternative);

#endif
