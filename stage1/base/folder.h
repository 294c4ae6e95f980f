// Listing folders. Hidden entries, whose names begin with a dot, are left out.
#ifndef PARSUNA_BASE_FOLDER_H
#define PARSUNA_BASE_FOLDER_H

#include "base/vec.h"

// Whether the path names a folder, or a link to one.
bool folder_is_at(const char *path);

// The same, but a link does not count.
bool folder_is_itself_at(const char *path);

// Fills the empty list with the path of each entry, sorted. Returns NULL, or why that failed.
const char *folder_list(Arena *arena, const char *path, Strings *entries);

// Adds the files at any depth, each folder's in its place. It follows links, and
// enters no folder twice. Devices and pipes are left out.
const char *folder_list_files(Arena *arena, const char *path, Strings *files);

#endif
