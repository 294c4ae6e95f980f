// What the author is told of a decision that lookahead cannot make.
#ifndef PARSUNA_PARSER_LOOKAHEAD_CONFLICTS_H
#define PARSUNA_PARSER_LOOKAHEAD_CONFLICTS_H

#include "parser/lookahead/search.h"

// `contested` holds the first tokens that the search was given.
void conflicts_report(Search *search, Bitset contested, Diagnostics *diagnostics);

void conflicts_report_cost(const Decision *decision, Diagnostics *diagnostics);

#endif
