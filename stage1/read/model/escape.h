// The escapes in a literal.
#ifndef PARSUNA_READ_MODEL_ESCAPE_H
#define PARSUNA_READ_MODEL_ESCAPE_H

#include "base/diagnostics.h"
#include "base/span.h"

// Takes the escape at the start of `rest`, which has a character after its backslash.
// Returns false after reporting a fault.
bool escape_take(Span *rest, uint32_t *codepoint, Diagnostics *diagnostics);

#endif
