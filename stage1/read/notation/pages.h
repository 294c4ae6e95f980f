// Finds the Markdown files that a path names.
#ifndef PARSUNA_READ_NOTATION_PAGES_H
#define PARSUNA_READ_NOTATION_PAGES_H

#include <stdbool.h>

#include "base/vec.h"

// Whether the path is a folder, or has the ending of a Markdown file.
bool pages_are_at(const char *path);

// Lists the file itself, or those at any depth in the folder, sorted by their bytes. It passes over
// hidden names and links to folders. Returns NULL, or a message that names a folder and a cause.
const char *pages_list(Arena *arena, const char *path, Strings *pages);

#endif
