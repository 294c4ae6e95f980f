// Stretches of a line of code, in which brackets and strings are passed as a whole.
#ifndef PARSUNA_EMIT_TRANSLATE_STRETCH_H
#define PARSUNA_EMIT_TRANSLATE_STRETCH_H

#include <stddef.h>

typedef struct Stretch {
    const char *start, *end;
} Stretch;

size_t stretch_length(Stretch stretch);

// Where the line goes on after one character, or after the string or brackets that begin there.
const char *stretch_skip(const char *at, const char *end);

// The first occurrence that is in no brackets, or NULL.
const char *stretch_find(Stretch stretch, const char *wanted);

#endif
