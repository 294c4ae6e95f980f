// Reads a grammar with the reader that its file's name calls for.
#ifndef PARSUNA_TOOLS_LOAD_H
#define PARSUNA_TOOLS_LOAD_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

// As read_grammar, but returns NULL where an error leaves nothing worth checking.
Grammar *load_grammar(Arena *arena, const Source *source, Diagnostics *diagnostics);

#endif
