// A token's pattern as a regular expression with no look-around and no lazy loop.
#ifndef PARSUNA_EMIT_TREE_SITTER_PATTERN_H
#define PARSUNA_EMIT_TREE_SITTER_PATTERN_H

#include "base/diagnostics.h"
#include "emit/tree_sitter/regex.h"

// The term never matches the empty string. Warns if it matches more than the token does.
TermId pattern_translate(Regexes *regexes, const Grammar *grammar, const Declaration *token,
                         Diagnostics *diagnostics);

#endif
