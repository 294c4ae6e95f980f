// The preprocessor for mdBook. See doc/documentation.md.
#ifndef PARSUNA_TOOLS_MDBOOK_MDBOOK_H
#define PARSUNA_TOOLS_MDBOOK_MDBOOK_H

#include "base/diagnostics.h"

// Reads `[context, book]` as JSON, and adds the changed book to `out`, unless it reports an error.
void mdbook_preprocess(Text *out, const Source *input, Diagnostics *diagnostics);

#endif
