// Rewrites rules to hold literals in place of the names of tokens. See doc/fmt.md.
#ifndef PARSUNA_TOOLS_FMT_LITERALS_H
#define PARSUNA_TOOLS_FMT_LITERALS_H

#include "base/arena.h"
#include "base/source.h"

// Returns the source itself if there is nothing to rewrite, or if it has a syntax error. The result
// is not yet formatted.
const Source *fmt_with_literals(Arena *arena, const Source *source);

#endif
