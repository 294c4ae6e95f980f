// The sets of codepoints in patterns, each stored once.
#ifndef PARSUNA_LEXER_PATTERN_SETS_H
#define PARSUNA_LEXER_PATTERN_SETS_H

#include "base/interner.h"
#include "grammar/grammar.h"
#include "lexer/unicode/charset.h"

#define SET_NONE UINT32_MAX

typedef struct Sets {
    Arena *arena;
    Interner members;   // Normal Charsets, by set number.
    Interner questions; // The patterns and characters that were asked about.
    Numbers answers;    // By question.
} Sets;

Sets sets_new(Arena *arena);

// The set that a pattern amounts to if it is just a choice among characters, else SET_NONE.
uint32_t sets_of_pattern(Sets *sets, const Expr *pattern);
uint32_t sets_of_character(Sets *sets, const Expr *literal, size_t index);
uint32_t sets_of_range(Sets *sets, uint32_t first, uint32_t last);

// The members of a range or a property, as if it had no `i`.
Charset sets_written_members(Arena *arena, const Expr *pattern);

// What an `i` adds to those.
Charset sets_other_cases(Arena *arena, const Expr *pattern);

// The members must be normal.
uint32_t sets_add(Sets *sets, Charset members);

// A view, not to be changed.
Charset sets_members(const Sets *sets, uint32_t set);

#endif
