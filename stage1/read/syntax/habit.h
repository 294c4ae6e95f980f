// Lexemes that are no part of the language: slips, and the habits of other tools.
#ifndef PARSUNA_READ_SYNTAX_HABIT_H
#define PARSUNA_READ_SYNTAX_HABIT_H

#include "base/diagnostics.h"
#include "read/syntax/piece.h"

Habit habit_of_lexeme(Arena *arena, const Piece *piece, size_t index);
Habit habit_of_comment(Lexeme comment);

void habit_report(Diagnostics *diagnostics, Span span, Habit habit);

#endif
