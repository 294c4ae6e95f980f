// Untrusted text on a terminal: nothing in it may move the cursor or reorder the line.
#ifndef PARSUNA_BASE_DISPLAY_H
#define PARSUNA_BASE_DISPLAY_H

#include "base/text.h"

// Adds text with each control character as `\u{1B}` and each stray byte as `\xFF`; a tab, a
// newline and a carriage return are `\t`, `\n` and `\r`. Returns the columns that it takes.
size_t display_add(Text *out, const char *bytes, size_t length);
size_t display_add_string(Text *out, const char *string);

// The columns that a codepoint takes on a terminal: 0, 1 or 2, whatever the locale.
size_t display_width(uint32_t codepoint);

#endif
