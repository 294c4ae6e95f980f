// Symbols as JavaScript, in tree-sitter's notation.
#ifndef PARSUNA_EMIT_TREE_SITTER_DSL_H
#define PARSUNA_EMIT_TREE_SITTER_DSL_H

#include "emit/tree_sitter/syntax.h"

// `name: $ => ...`, broken into lines that fit the object of rules.
const char *dsl_definition(Syntax *syntax, Symbol symbol);

// `[$.a, $.b]`.
const char *dsl_symbols(const Syntax *syntax, Numbers symbols);

// `["expr_1", "expr_2"]`.
const char *dsl_ladder(const Syntax *syntax, Numbers marks);

#endif
