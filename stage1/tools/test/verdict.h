// How one case came out.
#ifndef PARSUNA_TOOLS_TEST_VERDICT_H
#define PARSUNA_TOOLS_TEST_VERDICT_H

#include "parser/compilation.h"
#include "tools/test/sample.h"

typedef enum Outcome {
    OUTCOME_PASSED,
    OUTCOME_FAILED,
    OUTCOME_SKIPPED,
    OUTCOME_UPDATED,
    OUTCOME_COUNT,
} Outcome;

typedef struct Verdict {
    Outcome outcome;
    const char *reason; // Why it failed, if the trees do not tell; else NULL.
    Sample sample;
    Outline expected;
    Outline actual; // Empty unless it differs. After an update, the tree to record.
} Verdict;

// Reports a malformed expected tree, unless an update replaces it.
Verdict verdict_reach(Arena *arena, const Compilation *compilation, const Case *test, bool updates,
                      Diagnostics *diagnostics);

#endif
