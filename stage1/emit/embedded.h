// The files of runtime/, which the build puts into the program.
#ifndef PARSUNA_EMIT_EMBEDDED_H
#define PARSUNA_EMIT_EMBEDDED_H

#include "base/source.h"

// Its path is relative to runtime/, as in "c/api/parser.c".
typedef Source EmbeddedFile;

// Sorted by path. The entry after the last has no path.
extern const EmbeddedFile embedded_files[];

// Returns NULL if there is no such file.
const EmbeddedFile *embedded_find(const char *path);

#endif
