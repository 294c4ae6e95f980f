// A grammar as the grammar.js of tree-sitter. doc/tree-sitter.md tells what becomes what.
#ifndef PARSUNA_EMIT_TREE_SITTER_TREE_SITTER_H
#define PARSUNA_EMIT_TREE_SITTER_TREE_SITTER_H

#include "parser/compilation.h"

// Needs a grammar with no errors. Warns about whatever it can only approximate.
Text tree_sitter_grammar(Arena *arena, const Compilation *compilation, Diagnostics *diagnostics);

#endif
