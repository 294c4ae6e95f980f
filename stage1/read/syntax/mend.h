// Reports the syntax errors of one declaration, and reads it as it was meant where that is sure.
#ifndef PARSUNA_READ_SYNTAX_MEND_H
#define PARSUNA_READ_SYNTAX_MEND_H

#include "base/diagnostics.h"
#include "base/interner.h"
#include "read/syntax/piece.h"
#include "read/syntax/tree.h"

// One for each file.
typedef struct Mender {
    Arena *arena;
    Diagnostics *diagnostics;
    size_t earlier_errors;
    Interner said; // What has been reported, and is not to be repeated.
} Mender;

Mender mender_new(Arena *arena, Diagnostics *diagnostics);
bool mender_has_given_up(const Mender *mender);

// Returns the root of the piece's tree, or NULL if it has none. `next` follows the piece.
const SyntaxNode *mend_piece(Mender *mender, const Piece *piece, Lexeme next);

#endif
