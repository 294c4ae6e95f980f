// Settles one decision, by walking down the sets on which several alternatives are still alive.
#ifndef PARSUNA_PARSER_LOOKAHEAD_SEARCH_H
#define PARSUNA_PARSER_LOOKAHEAD_SEARCH_H

#include "parser/lookahead/config_sets.h"

enum {
    MAX_LOOKAHEAD = 32
};

// A set whose first alternative no lookahead separates from the rest.
typedef struct Conflict {
    Numbers tokens; // Those that lead to it.
    ConfigSet *set;
} Conflict;

typedef struct Search {
    ConfigSets sets;
    Arena *arena; // For the branches, which outlive the sets.
    Numbers path;
    VEC(Conflict) conflicts;
    bool needs_greed;
} Search;

// How the decision goes on from each of the given first tokens, if it is made on that stack.
// The edges are of no use if there are conflicts, or if the search gave up.
Edges search_decision(Search *search, uint32_t stack, Bitset first_tokens);

bool search_gave_up(const Search *search);

#endif
