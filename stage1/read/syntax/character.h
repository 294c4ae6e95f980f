// What to say of a character that begins no lexeme.
#ifndef PARSUNA_READ_SYNTAX_CHARACTER_H
#define PARSUNA_READ_SYNTAX_CHARACTER_H

#include "read/syntax/lexeme.h"

// The span holds one codepoint, or one byte that is not UTF-8.
Habit character_unexpected(Arena *arena, Span span);

Habit character_curly_quote(void);

// The first byte in the span that is not UTF-8. It has no source if there is none.
Span character_find_stray(Span span);

#endif
