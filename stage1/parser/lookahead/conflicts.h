// What the author is told of a decision that lookahead cannot make.
#ifndef PARSUNA_PARSER_LOOKAHEAD_CONFLICTS_H
#define PARSUNA_PARSER_LOOKAHEAD_CONFLICTS_H

#include "parser/lookahead/search.h"

typedef struct Unsettled {
    const Decision *decision;
    Bitset contested;   // The first tokens that fit several alternatives.
    bool is_too_costly; // The search ended with no answer.
    bool suits_greed;   // `@greedy` on its rule would lose no sentence.
} Unsettled;

// `ranks` are those of ordinary_ranks.
void conflicts_report(const Automaton *automaton, const Unsettled *unsettled, const uint32_t *ranks,
                      Diagnostics *diagnostics);

#endif
