// The text of a file, and places in it.
#ifndef PARSUNA_BASE_SOURCE_H
#define PARSUNA_BASE_SOURCE_H

#include <stddef.h>
#include <stdint.h>

// How a file is saved.
typedef enum Encoding {
    ENCODING_UTF8,
    ENCODING_UTF8_MARKED,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG,
} Encoding;

// What comes before a text that is only a part of its file.
typedef struct Origin {
    uint64_t bytes;
    size_t lines;
    size_t columns; // Of the line in which the text begins.
} Origin;

typedef struct Source {
    const char *path; // As the user would write it.
    const char *text; // UTF-8 with no byte-order mark, and a NUL after it.
    size_t length;
    Encoding encoding; // Of the file that the text came from.
    Origin origin;
} Source;

// The bytes [start, end) of a source.
typedef struct Span {
    const Source *source;
    size_t start, end;
} Span;

#endif
