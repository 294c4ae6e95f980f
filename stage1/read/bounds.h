// What the reader refuses. See doc/limits.md.
#ifndef PARSUNA_READ_BOUNDS_H
#define PARSUNA_READ_BOUNDS_H

enum {
    READ_MAX_FILE_MIB = 16,
    READ_MAX_FILE_BYTES = READ_MAX_FILE_MIB << 20,
    READ_MAX_LEXEMES = 1000000, // In one file.
    READ_MAX_FILES = 1000,
    READ_MAX_NESTING = 256, // Of `(` and `!`, so that every pass may recurse on an expression.
    READ_MAX_COUNT = 1000000,
    READ_MAX_SYNTAX_ERRORS = 100, // In one file.
};

#endif
