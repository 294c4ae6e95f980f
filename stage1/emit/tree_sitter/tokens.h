// The tokens of a Syntax.
#ifndef PARSUNA_EMIT_TREE_SITTER_TOKENS_H
#define PARSUNA_EMIT_TREE_SITTER_TOKENS_H

#include "base/diagnostics.h"
#include "emit/tree_sitter/syntax.h"

void tokens_translate(Syntax *syntax, Diagnostics *diagnostics);

#endif
