// Alternatives of ordered rules that can never win, since earlier ones match all that they do.
#ifndef PARSUNA_PARSER_LOOKAHEAD_LOSERS_H
#define PARSUNA_PARSER_LOOKAHEAD_LOSERS_H

#include "parser/automaton/automaton.h"

// Warns of those for which a proof is cheap. The automaton has its sets.
void losers_report(const Automaton *automaton, Diagnostics *diagnostics);

#endif
