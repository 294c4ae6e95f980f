// Settles one decision, by walking down the prefixes on which several arms are still alive.
#ifndef PARSUNA_PARSER_LOOKAHEAD_SEARCH_H
#define PARSUNA_PARSER_LOOKAHEAD_SEARCH_H

#include "parser/lookahead/prefixes.h"

enum {
    MAX_LOOKAHEAD = 32
};

// A prefix whose first arm no lookahead separates from the rest.
typedef struct Clash {
    Numbers tokens; // Those that lead to it.
    Prefix *prefix;
} Clash;

typedef struct Search {
    Prefixes prefixes;
    Arena *arena; // For the branches, which outlive the prefixes.
    Numbers path;
    VEC(Clash) clashes;
    bool needs_greed;
} Search;

// How the decision goes on from each of the given first tokens, if it is made on that stack.
// The edges are of no use if there are clashes, or if the search gave up.
Edges search_decision(Search *search, uint32_t stack, Bitset first_tokens);

bool search_gave_up(const Search *search);

#endif
