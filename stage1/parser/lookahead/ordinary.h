// Which tokens are ordinary: a name before a number, and that before a keyword. They read best in
// an example, and are the first that lookahead should serve.
#ifndef PARSUNA_PARSER_LOOKAHEAD_ORDINARY_H
#define PARSUNA_PARSER_LOOKAHEAD_ORDINARY_H

#include "parser/automaton/automaton.h"

// A rank for each kind of token, no two alike. The most ordinary has the least.
const uint32_t *ordinary_ranks(Arena *arena, const Grammar *grammar);

// For each kind of token, a guess at how often input has it, against 1 for a keyword.
const uint32_t *ordinary_weights(Arena *arena, const Grammar *grammar);

// The most ordinary of the tokens, or TOKEN_EOF, which ranks last, if there are none.
uint32_t ordinary_pick(const uint32_t *ranks, Bitset tokens);

// Whether the rest of its routine is shorter than the other's, or else begins more ordinarily.
bool ordinary_reads_better(const uint32_t *ranks, const State *state, const State *other);

#endif
