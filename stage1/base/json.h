// Writes JSON. Reading it takes a generated parser: see read/json.h.
#ifndef PARSUNA_BASE_JSON_H
#define PARSUNA_BASE_JSON_H

#include "base/text.h"
#include "base/value.h"

// With no blanks, and with no recursion however deep the value is.
void json_write(Text *out, const Value *value);

// In quotes. A byte that is not UTF-8 becomes U+FFFD, and control characters are escaped.
void json_write_string(Text *out, const char *bytes, size_t length);

#endif
