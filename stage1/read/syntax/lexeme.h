// The tokens of a .parsuna file, as the generated reader finds them.
#ifndef PARSUNA_READ_SYNTAX_LEXEME_H
#define PARSUNA_READ_SYNTAX_LEXEME_H

#include "base/span.h"
#include "base/vec.h"
#include "generated/meta.h"

typedef struct Lexeme {
    int kind; // A META_TK_ constant, META_LEX_ERROR or LEXEME_NONE.
    Span span;
} Lexeme;

typedef VEC(Lexeme) Lexemes;

enum {
    LEXEME_NONE = 0,
    LEXEME_LANGLE = META_TK_NAME_LANGLE, // Just the `<`: its name is a lexeme of its own.
};

// An index outside the list, such as 0 less 1, gives LEXEME_NONE.
Lexeme lexeme_at(Lexemes lexemes, size_t index);

// A view, not to be changed, of the lexemes [start, end).
Lexemes lexemes_slice(Lexemes lexemes, size_t start, size_t end);

// The index of the first lexeme that starts at or after `offset`; the count if there is none.
size_t lexemes_find(Lexemes lexemes, size_t offset);

// The index after the name at `index`, and after its parameters if it has any.
size_t lexemes_after_head(Lexemes lexemes, size_t index);

// Whether the kind is that of `(`, `(?=` or `(?!`.
bool lexeme_opens_paren(int kind);

// Whether it is a name, or was meant as one.
bool lexeme_is_word(Lexeme lexeme);

// Whether it may stand before the name of a declaration and begins with `@`, or was meant to.
bool lexeme_is_annotation(Lexeme lexeme);

// Whether the kind is that of `??`, `*?` or `+?`.
bool lexeme_is_lazy(int kind);

bool lexemes_touch(Lexeme first, Lexeme second);

// What is wrong with a lexeme that is no part of the language.
typedef struct Habit {
    const char *message; // NULL if nothing is wrong.
    const char *help;    // May be NULL.

    // What was surely meant, and is no longer than the lexeme: with it the reading goes on.
    // NULL if that is not known.
    const char *stand_in;
} Habit;

#endif
