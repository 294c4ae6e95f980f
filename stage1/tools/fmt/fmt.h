// The canonical layout of a grammar. See doc/fmt.md.
#ifndef PARSUNA_TOOLS_FMT_FMT_H
#define PARSUNA_TOOLS_FMT_FMT_H

#include "base/diagnostics.h"

// Adds the formatted source to `out`. After a syntax error, which it reports, it adds nothing and
// returns false. It reads no imports, and reports no warnings.
bool fmt_source(Text *out, const Source *source, Diagnostics *diagnostics);

#endif
