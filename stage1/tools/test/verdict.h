// How one case came out.
#ifndef PARSUNA_TOOLS_TEST_VERDICT_H
#define PARSUNA_TOOLS_TEST_VERDICT_H

#include "emit/tree_sitter/tree_sitter.h"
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

    // The lines of two trees that differ. After an update, `actual` is the one to record.
    Strings expected, actual;
} Verdict;

// What the cases of a run share.
typedef struct Judge {
    const Compilation *compilation;
    NodeNames names;
    bool updates, is_exact;
} Judge;

// Reports a malformed expected tree, unless an update replaces it.
Verdict verdict_reach(Arena *arena, const Judge *judge, const Case *test, Diagnostics *diagnostics);

#endif
