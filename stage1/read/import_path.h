// Which file an import names.
#ifndef PARSUNA_READ_IMPORT_PATH_H
#define PARSUNA_READ_IMPORT_PATH_H

#include "read/model/builder.h"

// The path of the file, from an `import` node. Returns NULL after reporting a fault.
const char *import_path(const Builder *builder, const SyntaxNode *node);

// A path as it is written in the file `importer`, made one that can be opened.
const char *import_join(Arena *arena, const char *importer, const char *path);

// The same string for all paths that lead to one file.
const char *import_identity(Arena *arena, const char *path);

#endif
