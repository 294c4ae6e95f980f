// Which alternatives and tokens the cases reach.
//
// Tables do not know alternatives. So the grammar is compiled once more, with a probe in each
// alternative: a reference to an empty rule, under a label of its own. That changes no decision,
// and the probe's Enter tells that the parser came by.
#ifndef PARSUNA_TOOLS_TEST_COVERAGE_H
#define PARSUNA_TOOLS_TEST_COVERAGE_H

#include "tools/test/corpus.h"

typedef struct Coverage Coverage;

// Returns NULL after an error, which means that the probes take the grammar past a limit.
Coverage *coverage_new(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

// The case's input must have no error.
void coverage_add_case(Coverage *coverage, Arena *scratch, const Case *test);

// Adds a line for each thing that was not reached, and the totals.
void coverage_report(Text *out, const Coverage *coverage);

#endif
