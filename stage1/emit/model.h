// A grammar and its tables as plain data, for plug-ins. doc/model.md describes it.
#ifndef PARSUNA_EMIT_MODEL_H
#define PARSUNA_EMIT_MODEL_H

#include "base/value.h"
#include "parser/compilation.h"

// Adds one line of JSON. Needs tables.
void model_write(Text *out, const Compilation *compilation);

// An object with a member for each count and each table.
Value *model_tables(Arena *arena, const Tables *tables);

#endif
