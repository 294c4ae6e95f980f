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

// For system_read. The descriptor is negative after a failure, whose cause is in errno.
int file_open(const char *path);

// Standard input stays open.
void file_close(int descriptor);

// Adds the file's bytes, just as they are, to `bytes`.
bool file_read_bytes(Text *bytes, const char *path, FileFault *fault);

// Reads a text file, such as a grammar, and decodes it. Returns NULL after a fault.
const Source *file_read_source(Arena *arena, const char *path, FileFault *fault);

// The same for a parser's input. There NUL is an ordinary character, so a file that only looks
// like UTF-16 is accepted; encoding_suspicion can explain the errors that it then causes.
const Source *file_read_input(Arena *arena, const char *path, FileFault *fault);

// Whether the path ends in an extension such as ".md", or in that with capitals.
bool file_has_extension(const char *path, const char *extension);

#endif
