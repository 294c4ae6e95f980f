// Colour on a terminal.
#ifndef PARSUNA_BASE_PAINT_H
#define PARSUNA_BASE_PAINT_H

#include <stdbool.h>

#include "base/text.h"

// Parameters of the terminal's "select graphic rendition".
#define PAINT_NONE "0"
#define PAINT_BOLD "0;1"
#define PAINT_FAINT "0;2"
#define PAINT_RED "0;31"
#define PAINT_GREEN "0;32"
#define PAINT_YELLOW "0;33"
#define PAINT_CYAN "0;36"
#define PAINT_BOLD_RED "1;31"
#define PAINT_BOLD_GREEN "1;32"
#define PAINT_BOLD_YELLOW "1;33"
#define PAINT_BOLD_BLUE "1;34"
#define PAINT_BOLD_CYAN "1;36"

// Both add no escapes unless `has_color`.
void paint(Text *out, bool has_color, const char *parameters);
void paint_words(Text *out, bool has_color, const char *parameters, const char *words);

#endif
