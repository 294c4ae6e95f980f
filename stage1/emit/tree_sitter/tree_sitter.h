// A grammar as the grammar.js of tree-sitter. doc/tree-sitter.md tells what becomes what.
#ifndef PARSUNA_EMIT_TREE_SITTER_TREE_SITTER_H
#define PARSUNA_EMIT_TREE_SITTER_TREE_SITTER_H

#include "parser/compilation.h"

// The compilation has no error. Warns of each thing that can only be approximated.
Text tree_sitter_grammar(Arena *arena, const Compilation *compilation, Diagnostics *diagnostics);

// What the nodes are called in the trees of that grammar.
typedef struct NodeNames {
    Strings tokens, rules;  // By kind; NULL for a token that is hidden.
    const char *added_root; // The node around the start rule, or NULL if there is none.
} NodeNames;

NodeNames tree_sitter_node_names(Arena *arena, const Compilation *compilation);

#endif
