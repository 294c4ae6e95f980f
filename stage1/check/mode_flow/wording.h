// The warnings for a name that can never match in the modes that the lexer may be in there.
#ifndef PARSUNA_CHECK_MODE_FLOW_WORDING_H
#define PARSUNA_CHECK_MODE_FLOW_WORDING_H

#include "check/mode_flow/flow.h"

void warn_of_token_in_wrong_mode(const Checker *checker, const Expr *name, Numbers modes);

// The obstacle is a token that stops the rule.
void warn_of_rule_in_wrong_mode(const Checker *checker, const Expr *name, Numbers modes,
                                Meeting obstacle);

#endif
