// The lines such as `:skip` in the header of a case.
#ifndef PARSUNA_TOOLS_TEST_ATTRIBUTES_H
#define PARSUNA_TOOLS_TEST_ATTRIBUTES_H

#include "base/diagnostics.h"
#include "tools/test/case.h"
#include "tools/test/lines.h"

// Takes the lines between the rulers, of which the first is not blank. Sets all but the case's
// input and expected tree.
Case attributes_read(const Line *lines, size_t count, const Grammar *grammar,
                     Diagnostics *diagnostics);

#endif
