// The syntax of one .parsuna file, whatever state it is in.
#ifndef PARSUNA_READ_SYNTAX_SYNTAX_H
#define PARSUNA_READ_SYNTAX_SYNTAX_H

#include "base/diagnostics.h"
#include "read/syntax/piece.h"
#include "read/syntax/tree.h"

// An import or a declaration.
typedef struct Statement {
    const SyntaxNode *node; // NULL if a fault, which has been reported, left only `piece`.
    Piece piece;
} Statement;

typedef struct Syntax {
    VEC(Statement) statements;
    Lexemes lexemes; // All but spaces and comments.
    Lexemes comments;
    bool is_ordered, is_extended; // The file has `@ordered;`, `@extended;`.
    bool follows_antlr;           // It has `@antlr;`.
    bool is_incomplete;           // Part of the file was not read.
} Syntax;

Syntax syntax_read(Arena *arena, const Source *source, Diagnostics *diagnostics);

#endif
