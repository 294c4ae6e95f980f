// The parse of one case's input.
#ifndef PARSUNA_TOOLS_TEST_SAMPLE_H
#define PARSUNA_TOOLS_TEST_SAMPLE_H

#include "parser/tables.h"
#include "tools/test/corpus.h"

typedef enum SampleTag {
    SAMPLE_RULE,
    SAMPLE_TOKEN,
    SAMPLE_INSERTION, // An Error for a missing token, which `kind` names.
    SAMPLE_ERROR,     // Any other.
    SAMPLE_GARBAGE,
    SAMPLE_LEX_FAILURE,
} SampleTag;

// An event that is not an Exit.
typedef struct SampleNode {
    SampleTag tag;
    uint32_t kind, label;
    size_t depth;
    size_t start, end; // Offsets in the input.
    bool is_empty;     // A rule with nothing in it but other such rules.
} SampleNode;

typedef struct Sample {
    const Case *test;
    VEC(SampleNode) nodes;
    const char *first_error; // NULL if there is none.
    Span error_span;         // In the corpus.
} Sample;

Sample sample_parse(Arena *arena, const Tables *tables, const Case *test);

#endif
