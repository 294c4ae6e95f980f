// Turns the events of one file into diagnostics: one for each report, and one for stray bytes.
#ifndef PARSUNA_TOOLS_PARSE_FAULTS_H
#define PARSUNA_TOOLS_PARSE_FAULTS_H

#include "base/diagnostics.h"
#include "tools/parse/culprits.h"
#include "tools/parse/openers.h"
#include "tools/parse/window.h"

typedef struct Faults {
    Window *window;
    const psn_Parser *parser;
    const uint32_t *token_flags;
    Openers openers;
    Culprits culprits;
    size_t report_count;
    bool is_in_report;
    bool has_warned;
} Faults;

// Takes each event, with no token dropped. What it adds lives in the diagnostics' arena.
void faults_follow(Faults *faults, const psn_Event *event, Diagnostics *diagnostics);

#endif
