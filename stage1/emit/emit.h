// Tables become the source files of a parser.
#ifndef PARSUNA_EMIT_EMIT_H
#define PARSUNA_EMIT_EMIT_H

#include "base/output.h"
#include "emit/target.h"

typedef struct EmitRequest {
    const Target *target;
    const char *folder;  // NULL for the current one.
    const char *package; // The value of `--package` or `--namespace`; NULL for the default.
    bool has_example;
    bool is_typed;
} EmitRequest;

// Needs tables. Adds to `files`, and writes nothing. Returns NULL, or why it cannot be done.
const char *emit_parser(Arena *arena, const EmitRequest *request, const Compilation *compilation,
                        OutputFiles *files);

// The path of a file in a folder, which may be NULL for the current one.
const char *emit_path(Arena *arena, const char *folder, const char *name);

#endif
