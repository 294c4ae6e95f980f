// Shows how two lists of lines differ.
#ifndef PARSUNA_TOOLS_TEST_DIFF_H
#define PARSUNA_TOOLS_TEST_DIFF_H

#include <stdbool.h>

#include "base/text.h"
#include "base/vec.h"

// Marks lines with `-` if only `expected` has them and `+` if only `actual` has, and leaves out
// what is far from either.
void diff_add(Text *out, Strings expected, Strings actual, bool has_color);

#endif
