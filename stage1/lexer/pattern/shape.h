// What can be told of a pattern without an automaton. Measuring takes time in proportion to the
// grammar's text, so a pattern that would expand without end is refused before anything is built.
#ifndef PARSUNA_LEXER_PATTERN_SHAPE_H
#define PARSUNA_LEXER_PATTERN_SHAPE_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

enum {
    SHAPE_MAX_SIZE = 1000000 // For all tokens together.
};

typedef struct Shape {
    uint64_t size; // Characters and operators, with names and counted repeats written out.
    bool can_be_empty;
    bool has_range;         // Some part takes a character that is not spelled out.
    bool ends_with_literal; // In each alternative.
    bool has_lazy_loop;
    bool has_lazy_alternative; // Such a loop stands in an alternative of a choice.
} Shape;

// Returns the shapes by declaration index, or NULL after an error. Later passes may then write
// patterns out, and take each property's name as known.
const Shape *shapes_measure(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

#endif
