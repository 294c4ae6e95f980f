// Settles one decision, by walking down the sets on which several alternatives are still alive.
#ifndef PARSUNA_PARSER_LOOKAHEAD_SEARCH_H
#define PARSUNA_PARSER_LOOKAHEAD_SEARCH_H

#include "parser/lookahead/config_sets.h"

enum {
    MAX_LOOKAHEAD = 32,
    // The work that one step of explaining a conflict may take.
    EXPLAINING_WORK = 40000,
};

// A set whose first alternative no lookahead separates from the rest.
typedef struct Conflict {
    Numbers tokens; // Those that lead to it.
    ConfigSet *set;
} Conflict;

typedef struct Search {
    ConfigSets sets;
    Arena *arena;          // For the branches, which outlive the sets.
    const Branch **leaves; // By alternative: the branch that takes it, once one is needed.
    Numbers path;
    VEC(Conflict) conflicts;
    bool needs_greed;
    bool sees_contextual; // Past the first token, where the lexer does not yet know to try it.

    bool is_probe;     // It ends at the first conflict, which nobody is to be told of.
    size_t work_limit; // 0 for MAX_DECISION_WORK. The first conflict lowers it.
} Search;

// How the decision goes on from each of the given first tokens, if it is made on that stack.
// The edges are of no use if there are conflicts, or if the search gave up.
Edges search_decision(Search *search, uint32_t stack, Bitset first_tokens);

// The conflicts that it has noted are real even so.
bool search_gave_up(const Search *search);

// Lets it do just so much more, whatever it has done.
void search_allow_work(Search *search, size_t work);

#endif
