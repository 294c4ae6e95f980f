// The piece of a source line that a diagnostic shows, and where its carets go.
#ifndef PARSUNA_BASE_EXCERPT_H
#define PARSUNA_BASE_EXCERPT_H

#include "base/locator.h"
#include "base/text.h"

// In terminal columns, from the start of the excerpt.
typedef struct Carets {
    size_t indent, width;
} Carets;

// Adds the line on which the span starts, at `start`. A long line is cut around that place, in a
// time that does not depend on its length.
Carets excerpt_add(Text *out, Span span, Location start);

#endif
