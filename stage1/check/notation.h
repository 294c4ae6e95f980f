// The checks for a grammar in the Markdown notation.
#ifndef PARSUNA_CHECK_NOTATION_H
#define PARSUNA_CHECK_NOTATION_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

// Resolves names and reports faults. A missing or wrong `@root` is in nobody's way while a page is
// being written, so the caller chooses between SEVERITY_ERROR and SEVERITY_WARNING for those.
void check_notation(Arena *arena, Grammar *grammar, Severity of_roots, Diagnostics *diagnostics);

#endif
