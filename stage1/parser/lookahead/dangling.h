// Optional parts that compete for the same input, as two `if`s do for one `else`.
#ifndef PARSUNA_PARSER_LOOKAHEAD_DANGLING_H
#define PARSUNA_PARSER_LOOKAHEAD_DANGLING_H

#include "parser/automaton/automaton.h"

// Whether going into `own` can take all that an alternative of `later` can, where no token lies
// between going past `own` and reaching `later`. A sentence that takes that alternative then has
// another reading, which goes into `own` and leaves the alternative out.
bool dangling_covers(const Decision *own, const Decision *later, const Alternative *alternative);

#endif
