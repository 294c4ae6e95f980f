// Conflicts that come only of mixing up what follows the several uses of a rule.
#ifndef PARSUNA_PARSER_LOOKAHEAD_MIXED_USES_H
#define PARSUNA_PARSER_LOOKAHEAD_MIXED_USES_H

#include "parser/lookahead/search.h"

// If the search's conflict is of that kind, says so under the error, and returns true.
bool mixed_uses_explain(const Search *search, Bitset contested, Diagnostic *error);

#endif
