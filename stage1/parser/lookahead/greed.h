// Whether `@greedy` would settle a conflict and lose no sentence. What is not proved counts as no.
#ifndef PARSUNA_PARSER_LOOKAHEAD_GREED_H
#define PARSUNA_PARSER_LOOKAHEAD_GREED_H

#include "parser/lookahead/search.h"

// For one `?`, `*`, `+` or loop of operators, whose search of those first tokens found conflicts.
bool greed_is_harmless(Search *search, Bitset contested);

// The mark acts on all the decisions of a rule and of its fragments. `harmed` holds the indexes of
// the rules that have a decision for which it is not harmless.
bool greed_suits_rule(const Grammar *grammar, const Declaration *rule, Bitset harmed);

#endif
