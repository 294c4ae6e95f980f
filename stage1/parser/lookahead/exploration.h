// Picks the configuration sets after which an ordered decision may look at one more token. Its
// work budget seldom covers them all, so the likeliest come first, and only those go far.
#ifndef PARSUNA_PARSER_LOOKAHEAD_EXPLORATION_H
#define PARSUNA_PARSER_LOOKAHEAD_EXPLORATION_H

#include "parser/lookahead/config_sets.h"

enum {
    USUAL_LOOKAHEAD = 3, // As far as the budget goes, any input is followed for so many tokens.
    DEEPEST_LOOKAHEAD = 8,
};

// Sets `explored_after` in the sets that it has closed within the limit on work, and extends those
// that still have several alternatives.
// `weights` tells, by kind, how common a token is.
void exploration_run(ConfigSets *sets, Extensions first, const uint32_t *weights,
                     uint32_t most_tokens);

#endif
