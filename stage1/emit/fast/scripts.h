// Each move in the form that runtime/c/fast/scripted.h runs.
#ifndef PARSUNA_EMIT_FAST_SCRIPTS_H
#define PARSUNA_EMIT_FAST_SCRIPTS_H

#include "base/value.h"
#include "parser/tables.h"

// Sets the values that runtime/c/fast/scripts.h.in uses.
void scripts_describe(Value *values, const Tables *tables);

#endif
