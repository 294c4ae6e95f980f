// Reads JSON, through the parser that parsuna generates for it.
#ifndef PARSUNA_READ_JSON_H
#define PARSUNA_READ_JSON_H

#include "base/diagnostics.h"
#include "base/value.h"

// Returns NULL after reporting the first fault. An escaped lone surrogate is read as U+FFFD.
Value *read_json(Arena *arena, const Source *source, Diagnostics *diagnostics);

#endif
