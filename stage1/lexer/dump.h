// The lexer as people read it, for `parsuna debug`.
#ifndef PARSUNA_LEXER_DUMP_H
#define PARSUNA_LEXER_DUMP_H

#include "base/text.h"
#include "grammar/grammar.h"
#include "lexer/tables.h"

// A line for each token: its kind, name, modes, actions and traits.
void lexer_dump_tokens(Text *out, const Grammar *grammar, const Dfa *dfa);

// Each state with its transitions, as text or as a graph for Graphviz.
void lexer_dump_dfa(Text *out, const Grammar *grammar, const Dfa *dfa);
void lexer_dump_dot(Text *out, const Grammar *grammar, const Dfa *dfa);

#endif
