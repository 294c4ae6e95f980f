// The rules of a Syntax. tree-sitter refuses a rule that can be empty, so each rule here matches
// only its other sentences, and its uses are optional.
#ifndef PARSUNA_EMIT_TREE_SITTER_RULES_H
#define PARSUNA_EMIT_TREE_SITTER_RULES_H

#include "base/diagnostics.h"
#include "emit/tree_sitter/syntax.h"
#include "parser/parser.h"

void rules_translate(Syntax *syntax, const Automaton *automaton, Diagnostics *diagnostics);

#endif
