// The shortest input that shows a clash.
#ifndef PARSUNA_PARSER_LOOKAHEAD_WITNESS_H
#define PARSUNA_PARSER_LOOKAHEAD_WITNESS_H

#include "parser/lookahead/search.h"

typedef enum ClashKind {
    CLASH_AMBIGUOUS, // After the tokens, the two arms accept the same.
    CLASH_ENDLESS,   // They can go on alike for any number of tokens.
    CLASH_TOO_DEEP,  // They can go on alike for more than MAX_LOOKAHEAD tokens.
} ClashKind;

typedef struct Witness {
    ClashKind kind;
    uint32_t first_arm, second_arm;
    Numbers tokens;
    const Prefix *prefix; // What they lead to.
} Witness;

typedef VEC(Witness) Witnesses;

// One for each pair of arms that the search found to clash. Of equally short ones it is the
// first that the search met.
Witnesses witnesses_find(Search *search);

#endif
