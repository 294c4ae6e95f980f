// Where in a declaration the reader stood when it met a fault.
#ifndef PARSUNA_READ_SYNTAX_PLACE_H
#define PARSUNA_READ_SYNTAX_PLACE_H

#include "read/syntax/lexeme.h"

typedef enum Place {
    PLACE_START,      // Before the name.
    PLACE_MODES,      // In `@mode(...)`.
    PLACE_TOKENS,     // In `@after(...)` or `@soft(...)`.
    PLACE_LAYOUT,     // After `@layout`.
    PLACE_NAMED,      // After the name.
    PLACE_PARAMETERS, // In the `<...>` after it.
    PLACE_BODY,       // After the `=`.
    PLACE_COUNT,      // In `{...}`.
    PLACE_ACTIONS,    // After the `->`.
    PLACE_PUSH,       // In the parentheses of an action.
    PLACE_IMPORT,     // After `@import`.
} Place;

// The lexemes are a sound start of a declaration.
Place place_after(Lexemes lexemes);

// The innermost `(` or `<` that the lexemes leave open; LEXEME_NONE if there is none.
Lexeme place_open_bracket(Lexemes lexemes);

#endif
