// `parse --ambiguities`: warns wherever a file has a second derivation.
#ifndef PARSUNA_TOOLS_PARSE_AMBIGUITIES_H
#define PARSUNA_TOOLS_PARSE_AMBIGUITIES_H

#include "parser/ambiguity/chart.h"
#include "parser/compilation.h"
#include "tools/parse/window.h"
#include "tools/reporter.h"

// Ready for use once the first three members are set.
typedef struct Ambiguities {
    Arena *arena;
    const Compilation *compilation;
    uint32_t rule;
    Sentence sentence;
    GapType gap; // Since the latest token.
    VEC(psn_Span) spans;
    psn_Pos end;
    bool has_error;
} Ambiguities;

void ambiguities_follow(Ambiguities *ambiguities, const psn_Event *event);

// After the last event. The window has kept the whole file.
Status ambiguities_report(Ambiguities *ambiguities, Window *window, Reporter reporter);

#endif
