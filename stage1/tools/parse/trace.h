// `parse --trace`: each decision, and the lookahead that settled it.
#ifndef PARSUNA_TOOLS_PARSE_TRACE_H
#define PARSUNA_TOOLS_PARSE_TRACE_H

#include "base/text.h"
#include "runtime/c/include/interpreter.h"

// Adds one line. `pos` is where the lookahead starts.
void trace_add(Text *out, const psn_Tables *tables, const psn_Trace *trace, psn_Pos pos);

#endif
