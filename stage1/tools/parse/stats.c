#include "tools/parse/stats.h"

#include <inttypes.h>

#include "base/display.h"
#include "parser/tables.h"

Stats stats_start(const psn_Tables *tables) {
    return (Stats){.tables = tables, .started = clock(), .end = {0, 1, 1}};
}

void stats_follow(Stats *stats, const psn_Event *event) {
    stats->counts[event->tag]++;
    uint64_t depth = stats->counts[PSN_EV_ENTER] - stats->counts[PSN_EV_EXIT];
    stats->max_depth = MAX_OF(depth, stats->max_depth);
    if (event->tag == PSN_EV_TOKEN || event->tag == PSN_EV_GARBAGE) {
        uint16_t kind = event->token.kind;
        stats->skips += kind != PSN_LEX_ERROR && stats->tables->token_flags[kind] & FLAG_SKIP;
        stats->end = event->token.span.end;
    }
}

static void add_count(Text *out, const char *name, uint64_t count) {
    text_add_format(out, "  %-9s %" PRIu64 "\n", name, count);
}

static void add_time(Text *out, const Stats *stats) {
    double seconds = (double)(clock() - stats->started) / CLOCKS_PER_SEC;
    text_add_format(out, "  %-9s %.3f ms", "time", seconds * 1e3);
    if (seconds > 0) {
        text_add_format(out, " (%.1f MB/s)", (double)stats->end.offset / seconds / 1e6);
    }
    text_add_char(out, '\n');
}

void stats_add(Text *out, const Stats *stats, const char *path, size_t report_count) {
    display_add_string(out, path);
    text_add(out, ":\n");
    add_count(out, "bytes", stats->end.offset);
    add_count(out, "lines", stats->end.line - (stats->end.column == 1));
    add_count(out, "rules", stats->counts[PSN_EV_ENTER]);
    add_count(out, "tokens", stats->counts[PSN_EV_TOKEN] - stats->skips);
    add_count(out, "skips", stats->skips);
    add_count(out, "garbage", stats->counts[PSN_EV_GARBAGE]);
    add_count(out, "errors", stats->counts[PSN_EV_ERROR]);
    add_count(out, "reports", report_count);
    add_count(out, "depth", stats->max_depth);
    add_count(out, "scanned", stats->work.scanned_bytes);
    add_count(out, "choices", stats->work.choices);
    add_count(out, "recovery", stats->work.recovery);
    add_time(out, stats);
}
