// Tells a file that is no ANTLR 4 grammar from one that only has a slip.
#ifndef PARSUNA_TOOLS_ANTLR_FOREIGN_H
#define PARSUNA_TOOLS_ANTLR_FOREIGN_H

#include "base/diagnostics.h"
#include "base/span.h"

// For a file with syntax errors, given its tokens. Returns whether it has said what the file is.
bool foreign_report(Diagnostics *diagnostics, Span first_fault, Spans words);

// Says that the form at `span` belongs to an older ANTLR.
void foreign_report_version(Diagnostics *diagnostics, Span span, int version, const char *form);

#endif
