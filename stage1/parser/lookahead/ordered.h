// Settles a decision by the order of its alternatives. A few tokens of lookahead leave those that
// are still alive, and the parser tries them in turn.
#ifndef PARSUNA_PARSER_LOOKAHEAD_ORDERED_H
#define PARSUNA_PARSER_LOOKAHEAD_ORDERED_H

#include "parser/automaton/automaton.h"

// How the decision goes on from each of its contested first tokens. It never fails: what the work
// budget does not cover is left to run time. Takes its work out of the budget. `weights` are those
// of ordinary_weights.
Edges ordered_decision(const Automaton *automaton, const Decision *decision,
                       const uint32_t *weights, size_t *budget);

#endif
