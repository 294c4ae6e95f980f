// Generated C is spaced more tightly than its sources are.
#ifndef PARSUNA_EMIT_TARGETS_C_SPACING_H
#define PARSUNA_EMIT_TARGETS_C_SPACING_H

#include "base/text.h"

// Indents with tabs, and puts the backslash that continues a macro just after its line.
void c_respace(Text *text);

#endif
