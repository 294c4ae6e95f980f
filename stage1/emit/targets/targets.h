// The built-in targets. Each is defined in the file or the folder of its name.
#ifndef PARSUNA_EMIT_TARGETS_TARGETS_H
#define PARSUNA_EMIT_TARGETS_TARGETS_H

#include "emit/target.h"

#define TARGETS(X) X(c) X(rust) X(go) X(java) X(csharp) X(python) X(typescript)

#define TARGET_DECLARE(name) extern const Target target_##name;
TARGETS(TARGET_DECLARE)
#undef TARGET_DECLARE

// Ends with NULL.
extern const Target *const targets[];

// Returns NULL if there is none of that name.
const Target *target_find(const char *name);

#endif
