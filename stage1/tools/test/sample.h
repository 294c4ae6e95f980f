// The parse of one case's input.
#ifndef PARSUNA_TOOLS_TEST_SAMPLE_H
#define PARSUNA_TOOLS_TEST_SAMPLE_H

#include "parser/tables.h"
#include "runtime/c/tables.h"
#include "tools/test/corpus.h"
#include "tools/test/outline.h"

// An event that is not an Exit.
typedef struct SampleNode {
    psn_EventTag tag;
    uint32_t kind, label;
    size_t depth;
} SampleNode;

typedef struct Sample {
    VEC(SampleNode) nodes;
    const char *first_error; // NULL if there is none.
    Span error_span;         // In the corpus.
} Sample;

Sample sample_parse(Arena *arena, const Tables *tables, const Case *test);

// The tree in as much detail as `expected` has.
Outline sample_outline_like(Arena *arena, const Grammar *grammar, const Sample *sample,
                            Outline expected);

// The tree to record: in the usual detail, and with the tokens that `expected` names.
Outline sample_outline_full(Arena *arena, const Grammar *grammar, const Sample *sample,
                            Outline expected);

#endif
