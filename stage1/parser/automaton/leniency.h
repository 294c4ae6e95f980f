// What `@soft` and `@contextual` change in an automaton.
#ifndef PARSUNA_PARSER_AUTOMATON_LENIENCY_H
#define PARSUNA_PARSER_AUTOMATON_LENIENCY_H

#include "parser/automaton/automaton.h"

bool leniency_is_needed(const Grammar *grammar);

// A decision is known by its place in the text, so all its copies are one, in any automaton.
void leniency_note(Interner *decisions, const Decision *decision);
bool leniency_has(const Interner *decisions, const Decision *decision);

// Adds the soft keywords of the tokens in the set. Returns those, with no words if there are none.
Bitset leniency_soften(const Automaton *automaton, Bitset tokens);

// The token in the set that the keyword may stand for, or TOKEN_EOF.
uint32_t leniency_name_for(const Automaton *automaton, Bitset tokens, uint32_t keyword);

// The set, less the keywords that may stand for a member.
Bitset leniency_plain_tokens(const Automaton *automaton, Bitset tokens, Arena *arena);

#endif
