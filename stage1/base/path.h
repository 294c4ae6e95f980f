// The parts of a path, by the rules of the system on which the program runs.
#ifndef PARSUNA_BASE_PATH_H
#define PARSUNA_BASE_PATH_H

#include <stdbool.h>

#include "base/arena.h"

bool path_is_separator(char byte);

// Whether it begins as `C:` does. That is never so outside Windows.
bool path_has_drive(const char *path);

// The length of `/`, or on Windows also of `C:`, `C:\` or `\\server\share\`. 0 if it has none.
size_t path_root_length(const char *path);

// Whether it has a root, so that it means the same from any folder of that drive.
bool path_is_absolute(const char *path);

// Where the part after the root and the last separator begins.
const char *path_name(const char *path);

// Whether it ends in an extension such as ".md", or in that with capitals.
bool path_has_extension(const char *path, const char *extension);

// The folder that holds it. This ends in a separator only if it is a root, and may be empty.
const char *path_folder(Arena *arena, const char *path);

// The path of `name` in the folder.
const char *path_join(Arena *arena, const char *folder, const char *name);

// The path with `/` for each separator.
const char *path_with_slashes(Arena *arena, const char *path);

#endif
