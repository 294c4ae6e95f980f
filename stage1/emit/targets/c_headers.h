// The headers of a C system that a generated header of the same name would hide.
#ifndef PARSUNA_EMIT_TARGETS_C_HEADERS_H
#define PARSUNA_EMIT_TARGETS_C_HEADERS_H

#include "base/arena.h"

// Returns "string.h" for the name `string`, in any case since some file systems ignore it. Returns
// NULL if the system has no such header.
const char *c_system_header(Arena *arena, const char *name);

#endif
