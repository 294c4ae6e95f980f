// The shortest input that shows a conflict.
#ifndef PARSUNA_PARSER_LOOKAHEAD_WITNESS_H
#define PARSUNA_PARSER_LOOKAHEAD_WITNESS_H

#include "parser/lookahead/search.h"

typedef enum ConflictKind {
    CONFLICT_AMBIGUOUS, // After the tokens, the two alternatives accept the same.
    CONFLICT_ENDLESS,   // They can go on alike for any number of tokens.
    CONFLICT_TOO_DEEP,  // They can go on alike for more than MAX_LOOKAHEAD tokens.
} ConflictKind;

typedef struct Witness {
    ConflictKind kind;
    uint32_t first_alternative, second_alternative;
    Numbers tokens;
    const ConfigSet *set; // What they lead to.
} Witness;

typedef VEC(Witness) Witnesses;

// One for each pair of alternatives that the search found to conflict. Of equally short ones it is
// the first that the search met.
Witnesses witnesses_find(Search *search);

#endif
