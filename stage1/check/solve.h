// What rule expressions can match, once check_solve_rules has run. A faulty part counts as a token,
// which is never the cause of another fault.
#ifndef PARSUNA_CHECK_SOLVE_H
#define PARSUNA_CHECK_SOLVE_H

#include "check/checker.h"

// The rule that the expression names, if it is a name and a rule's; else NULL.
const Declaration *solve_named_rule(const Expr *expr);

// Whether the declaration is a rule whose body was read with no fault.
bool solve_is_whole_rule(const Declaration *declaration);

// Whether it is a sequence, a choice, a repeat or a cut.
bool solve_is_compound(const Expr *expr);

bool solve_is_nullable(const Checker *checker, const Expr *expr);
bool solve_can_finish(const Checker *checker, const Expr *expr);

#endif
