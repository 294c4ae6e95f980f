// Questions about the text of a span.
#ifndef PARSUNA_BASE_SPAN_H
#define PARSUNA_BASE_SPAN_H

#include <stdbool.h>

#include "base/arena.h"
#include "base/source.h"
#include "base/vec.h"

typedef VEC(Span) Spans;

const char *span_bytes(Span span);
size_t span_length(Span span);
const char *span_string(Arena *arena, Span span);

// For a message: the text, cut short if it is long. It may hold control characters.
const char *span_brief(Arena *arena, Span span);

bool span_equals(Span span, const char *text);

// Reads the first codepoint of a span that is not empty, and leaves the rest in it.
uint32_t span_take_codepoint(Span *rest);

// From the start of `first` to the end of `last`.
Span span_through(Span first, Span last);

// The span with that many bytes taken from its start and from its end.
Span span_trim(Span span, size_t front, size_t back);

// The span less the spaces and tabs at its end.
Span span_trim_blanks(Span span);

// Whether only spaces and tabs stand before it on its line.
bool span_starts_line(Span span);

// The line ends, each `\n`, `\r\n` or `\r`, in the white space that directly precedes it.
size_t span_lines_before(Span span);

// Whether only white space stands between the two.
bool span_follows(Span first, Span second);

#endif
