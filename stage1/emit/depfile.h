// A make rule that tells a build system which grammar files the generated ones come from.
#ifndef PARSUNA_EMIT_DEPFILE_H
#define PARSUNA_EMIT_DEPFILE_H

#include "base/output.h"
#include "grammar/grammar.h"

// Adds the rule for `files` to them, as a file at `path`.
void depfile_add(Arena *arena, OutputFiles *files, const char *path, const Grammar *grammar);

#endif
