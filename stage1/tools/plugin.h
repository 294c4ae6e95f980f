// Targets that are programs of their own. doc/model.md describes how they are called.
#ifndef PARSUNA_TOOLS_PLUGIN_H
#define PARSUNA_TOOLS_PLUGIN_H

#include "base/diagnostics.h"
#include "base/status.h"

#define PLUGIN_PREFIX "parsuna-gen-"

// The path of the target's program on PATH, or NULL.
const char *plugin_find(Arena *arena, const char *target);

// Runs the program to its end, with `input` on its standard input.
Status plugin_run(const char *program, Strings arguments, const Text *input,
                  Diagnostics *diagnostics);

#endif
