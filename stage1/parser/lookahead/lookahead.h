// Gives each decision the least lookahead that settles it.
#ifndef PARSUNA_PARSER_LOOKAHEAD_LOOKAHEAD_H
#define PARSUNA_PARSER_LOOKAHEAD_LOOKAHEAD_H

#include "parser/automaton/automaton.h"

// The automaton has its sets. Returns false after an error.
bool lookahead_settle(Automaton *automaton, Diagnostics *diagnostics);

// Of an ordered decision that is settled: whether lookahead alone would do so too, and cheaply.
bool lookahead_suffices(const Automaton *automaton, const Decision *decision);

#endif
