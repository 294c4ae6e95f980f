// The parsuna spelling of the parts of a regular expression.
#ifndef PARSUNA_READ_SYNTAX_REGEX_HINT_H
#define PARSUNA_READ_SYNTAX_REGEX_HINT_H

#include "base/span.h"

// The span holds `[...]`.
const char *regex_hint_class(Arena *arena, Span span);

// The span holds a backslash and what follows it, outside quotes.
const char *regex_hint_escape(Arena *arena, Span span);

// The pattern for `\d` and its like, by letter; NULL for any other letter.
const char *regex_hint_shorthand(char letter);

#endif
