// Between the URIs of the protocol and the paths of the compiler.
#ifndef PARSUNA_TOOLS_LSP_URI_H
#define PARSUNA_TOOLS_LSP_URI_H

#include "base/arena.h"

// A URI that names no local file, such as `untitled:1`, is its own path.
const char *uri_to_path(Arena *arena, const char *uri);
const char *uri_from_path(Arena *arena, const char *path);

// One spelling for all the paths of a file, which need not exist.
const char *path_identity(Arena *arena, const char *path);

#endif
