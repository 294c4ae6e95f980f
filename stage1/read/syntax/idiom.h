// Runs of lexemes by which other tools say what this language says otherwise.
#ifndef PARSUNA_READ_SYNTAX_IDIOM_H
#define PARSUNA_READ_SYNTAX_IDIOM_H

#include "read/syntax/habit.h"

typedef struct Idiom {
    size_t length; // In lexemes.
    Habit habit;   // With no message if there is no idiom.
} Idiom;

// Looks for an idiom that begins at that lexeme of the piece.
typedef Idiom IdiomFinder(Arena *arena, const Piece *piece, size_t index);

IdiomFinder idiom_of_attribute; // `[skip]`, `{ skip(); }`, `%ignore SPACE`, `<assoc=right>`.
IdiomFinder idiom_of_label;     // `key=NAME`, `keys+=NAME`.
IdiomFinder idiom_of_list;      // `item % COMMA`, `item ** COMMA`, from the operator on.

#endif
