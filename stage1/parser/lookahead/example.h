// A whole sentence around the tokens of a witness.
#ifndef PARSUNA_PARSER_LOOKAHEAD_EXAMPLE_H
#define PARSUNA_PARSER_LOOKAHEAD_EXAMPLE_H

#include "parser/lookahead/witness.h"

typedef struct Example {
    const Declaration *rule; // A public one. NULL if no sentence is short enough to show.
    Numbers tokens;
    size_t divergence; // How many of them come before the decision.
} Example;

// The sets have their ranks.
Example example_find(ConfigSets *sets, Witness witness);

#endif
