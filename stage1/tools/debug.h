// The dumps of `parsuna debug` that no single pass has.
#ifndef PARSUNA_TOOLS_DEBUG_H
#define PARSUNA_TOOLS_DEBUG_H

#include "parser/compilation.h"

// The size of each stage's result.
void debug_dump_stats(Text *out, const Compilation *compilation);

// A line for each rule: its kind, its k, and its body as the checks understood it.
void debug_dump_rules(Text *out, const Compilation *compilation);

#endif
