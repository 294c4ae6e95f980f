// Writing files, whole or not at all.
#ifndef PARSUNA_BASE_OUTPUT_H
#define PARSUNA_BASE_OUTPUT_H

#include "base/vec.h"

typedef struct OutputFile {
    const char *path;
    const char *bytes;
    size_t length;
} OutputFile;

typedef VEC(OutputFile) OutputFiles;

// Makes missing folders, and replaces no file until all are written. A file that exists keeps its
// mode, and a symbolic link stays one. Returns NULL, or a message with the file and the cause.
const char *output_write_all(Arena *arena, const OutputFile *files, size_t count);
const char *output_write(Arena *arena, const char *path, const char *bytes, size_t length);

#endif
