// Reads a .parsuna file into the model. Stage 0 links its own reader in place of this one.
#ifndef PARSUNA_READ_READ_H
#define PARSUNA_READ_READ_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

// Returns all that could be read, also after a fault, with no name set.
Grammar *read_grammar(Arena *arena, const Source *source, Diagnostics *diagnostics);

#endif
