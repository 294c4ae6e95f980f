// The conflicts that LL(k) settles and LR(1) does not. tree-sitter settles them as it parses, but
// only if the grammar declares each by the exact set of rules that take part in it.
#ifndef PARSUNA_EMIT_TREE_SITTER_CONFLICTS_H
#define PARSUNA_EMIT_TREE_SITTER_CONFLICTS_H

#include "base/diagnostics.h"
#include "emit/tree_sitter/syntax.h"

// Returns sorted lists of symbols. A loop that takes part becomes a rule, so that it has a name.
Interner conflicts_find(Syntax *syntax, Diagnostics *diagnostics);

#endif
