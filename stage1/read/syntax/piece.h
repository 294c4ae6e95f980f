// Cuts a file with syntax errors into pieces that each hold what was meant as one declaration, so
// that a fault in one costs nothing in the next.
#ifndef PARSUNA_READ_SYNTAX_PIECE_H
#define PARSUNA_READ_SYNTAX_PIECE_H

#include "read/syntax/lexeme.h"

#define PIECE_ABSENT SIZE_MAX

typedef struct Piece {
    Lexemes lexemes; // At least one.
    size_t name;     // The index of the declared name, or PIECE_ABSENT.
    size_t equals;   // The index of the `=`, or of what another tool has there, or PIECE_ABSENT.
} Piece;

// The piece that begins with the first of the lexemes.
Piece piece_take(Lexemes rest);

Span piece_span(const Piece *piece);

// Whether it has a name, and that is a token's.
bool piece_is_token(const Piece *piece);

// Whether that lexeme comes after the `=`.
bool piece_is_in_body(const Piece *piece, size_t index);

// Whether the name follows the word `fragment`, as in ANTLR.
bool piece_says_fragment(const Piece *piece);

#endif
