// Text as people save it, to and from the UTF-8 that the rest of the program sees.
#ifndef PARSUNA_BASE_ENCODING_H
#define PARSUNA_BASE_ENCODING_H

#include "base/source.h"
#include "base/text.h"

// Drops a byte-order mark, and converts UTF-16 that has one. The source may share `bytes`.
// Returns NULL, with the cause in `fault`, for marked UTF-32 and for UTF-16 that is damaged.
const Source *encoding_decode(const char *path, Text *bytes, const char **fault);

// The inverse of encoding_decode: adds UTF-8 text to `out` as it is to be saved.
void encoding_encode(Text *out, Encoding encoding, const char *text, size_t length);

// If the source looks like UTF-16 or UTF-32 that has no mark, a sentence that says so; else NULL.
const char *encoding_suspicion(const Source *source);

// The source, or a copy with the same offsets in which each `\r` that ends a line alone is `\n`.
const Source *encoding_with_line_feeds(Arena *arena, const Source *source);

#endif
