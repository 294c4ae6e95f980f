// A set of characters in a regular expression.
#ifndef PARSUNA_EMIT_TREE_SITTER_REGEX_CLASS_H
#define PARSUNA_EMIT_TREE_SITTER_REGEX_CLASS_H

#include "base/text.h"
#include "lexer/unicode/charset.h"

// tree-sitter refuses `[]`.
#define REGEX_CLASS_EMPTY "\\P{Any}"

// The set with no surrogates.
Charset regex_class_scalars(Arena *arena, Charset set);

// As one atom, all in ASCII. The set has no surrogates.
void regex_class_add(Text *out, Charset set);

#endif
