// Ends a token with a non-greedy loop where a backtracking matcher would.
//
// The threads of such a token are kept in the order in which that matcher would try them. One that
// reaches the end drops all later ones that yield. Earlier ones go on: if they match too, their
// match is both preferred and longer, so the longest match is still the one to take.
#ifndef PARSUNA_LEXER_DFA_RANKING_H
#define PARSUNA_LEXER_DFA_RANKING_H

#include "lexer/dfa/threads.h"

// Ready for use once `threads` is set.
typedef struct Ranking {
    Threads *threads;
    Numbers ranked, unranked;
    Numbers finishers; // The threads of the token in hand that have just reached its end.
} Ranking;

// The closure of the seeds, less the threads that are outranked. The ranked come first, token by
// token, and then the others, sorted. The result lasts until the next call.
Numbers ranking_close(Ranking *ranking, Numbers seeds);

#endif
