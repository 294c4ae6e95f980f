// Terms over sets of characters, as regular expressions that JavaScript and tree-sitter read alike.
#ifndef PARSUNA_EMIT_TREE_SITTER_REGEX_H
#define PARSUNA_EMIT_TREE_SITTER_REGEX_H

#include "base/text.h"
#include "emit/tree_sitter/term.h"
#include "lexer/pattern/sets.h"

// An atom is a set. A mark is a counted repeat, and numbers its range in `counts`.
typedef struct Regexes {
    Terms terms;
    Sets sets;
    Interner counts; // Pairs of the least and the most copies. Both are finite, and never 0.
} Regexes;

Regexes regexes_new(Arena *arena);

// Leaves out the codepoints for bytes that are not UTF-8, which tree-sitter cannot name.
TermId regex_of_set(Regexes *regexes, Charset members);

TermId regex_of_count(Regexes *regexes, TermId part, uint32_t min, uint32_t max);

// Whether it takes only white space.
bool regex_is_blank(Regexes *regexes, TermId term);

// Whether tree-sitter may refuse it for its nesting.
bool regex_is_too_deep(const Regexes *regexes, TermId term);

// What stands between the slashes of `/.../u`. The term must not match the empty string.
const char *regex_source(Regexes *regexes, TermId term);

#endif
