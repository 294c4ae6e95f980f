// The cases of a file in tree-sitter's corpus format. doc/corpus.md describes it.
#ifndef PARSUNA_TOOLS_TEST_CORPUS_H
#define PARSUNA_TOOLS_TEST_CORPUS_H

#include <stdbool.h>

#include "base/diagnostics.h"
#include "tools/test/case.h"

// Leaves out a case that it reports as malformed. If the rulers end in a bare CR, the spans are
// in a copy of the source that has line feeds at the same offsets.
Cases corpus_read(Arena *arena, const Source *source, const Grammar *grammar,
                  Diagnostics *diagnostics);

// Whether it has anything like the header of a case.
bool corpus_has_ruler(const Source *source);

#endif
