// `parsuna test`: runs corpus files. doc/corpus.md describes it.
#ifndef PARSUNA_TOOLS_TEST_TEST_H
#define PARSUNA_TOOLS_TEST_TEST_H

#include "parser/compilation.h"
#include "tools/reporter.h"

typedef struct TestRequest {
    const Compilation *compilation;
    bool updates, is_exact, has_coverage, has_color;
    Reporter reporter;
} TestRequest;

// A path may name a folder. Results go to standard output, and faults in a corpus itself to
// standard error.
Status test_files(Arena *arena, const TestRequest *request, Strings paths);

#endif
