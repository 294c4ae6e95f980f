// Reading files. The path "-" means standard input, whose source is named "<stdin>".
#ifndef PARSUNA_BASE_FILE_H
#define PARSUNA_BASE_FILE_H

#include <stdbool.h>

#include "base/source.h"
#include "base/text.h"

typedef struct FileFault {
    const char *message; // Names the file and the cause: "cannot read `a`: Is a directory".
    bool is_io;          // The system failed; else the file's contents are at fault.
} FileFault;

// The path as messages give it.
const char *file_shown_path(const char *path);

FileFault file_fault(Arena *arena, const char *path, const char *cause, bool is_io);

// For system_read. The descriptor is negative after a failure, whose cause is in errno.
int file_open(const char *path);

// Standard input stays open.
void file_close(int descriptor);

// Reads a text file, such as a grammar, and decodes it. Returns NULL after a fault.
const Source *file_read_source(Arena *arena, const char *path, FileFault *fault);

#endif
