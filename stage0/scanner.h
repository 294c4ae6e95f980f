// Splits the meta-grammar into lexemes.
#ifndef PARSUNA_STAGE0_SCANNER_H
#define PARSUNA_STAGE0_SCANNER_H

#include "base/source.h"

// A mark of one character is its own kind.
enum {
    LEXEME_END = 256,
    LEXEME_INVALID,
    LEXEME_NAME,
    LEXEME_LABEL, // With its colon.
    LEXEME_LITERAL,
    LEXEME_ARROW,
    LEXEME_DOTS,
};

typedef struct Lexeme {
    int kind;
    Span span;
} Lexeme;

// The first lexeme at or after `offset`.
Lexeme scanner_next(const Source *source, size_t offset);

#endif
