// Generated C is tighter than its sources are.
#ifndef PARSUNA_EMIT_TARGETS_C_SPACING_H
#define PARSUNA_EMIT_TARGETS_C_SPACING_H

#include "base/text.h"

// Indents with tabs, and puts the backslash that continues a macro just after its line.
void c_respace(Text *text);

// Drops the lines of comment that stand right before code. Those that open a part, with a blank
// line after them, stay.
void c_keep_only_headings(Text *text);

#endif
