// `parse --stats`: what a file holds, and how long it took.
#ifndef PARSUNA_TOOLS_PARSE_STATS_H
#define PARSUNA_TOOLS_PARSE_STATS_H

#include <time.h>

#include "base/text.h"
#include "runtime/c/include/interpreter.h"

typedef struct Stats {
    const psn_Tables *tables;
    clock_t started;
    uint64_t counts[PSN_EV_ERROR + 1]; // By tag.
    uint64_t skips, max_depth;
    psn_Pos end;
    psn_Work work;
} Stats;

Stats stats_start(const psn_Tables *tables);
void stats_follow(Stats *stats, const psn_Event *event);
void stats_add(Text *out, const Stats *stats, const char *path, size_t report_count);

#endif
