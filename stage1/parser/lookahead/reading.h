// One way to read the tokens of a witness, with the calls that must be around it.
#ifndef PARSUNA_PARSER_LOOKAHEAD_READING_H
#define PARSUNA_PARSER_LOOKAHEAD_READING_H

#include "parser/lookahead/witness.h"

typedef struct Reading {
    bool is_found;
    Config end;    // Where it stands after the tokens.
    Numbers calls; // The OP_CALL states to which it returned from the decision, innermost first.
} Reading;

// That of the witness's second alternative: the one that a preference for the first would lose.
Reading reading_find(ConfigSets *sets, Witness witness);

#endif
