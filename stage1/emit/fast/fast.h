// The fast path of a C parser: its scanners and states as direct code. doc/engine.md describes it.
#ifndef PARSUNA_EMIT_FAST_FAST_H
#define PARSUNA_EMIT_FAST_FAST_H

#include "base/value.h"
#include "parser/tables.h"

// Adds what the templates of runtime/c/fast/ need.
void fast_path_describe(Value *values, const Tables *tables);

#endif
