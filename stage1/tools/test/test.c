#include "tools/test/test.h"

#include <string.h>

#include "base/display.h"
#include "base/paint.h"
#include "tools/test/coverage.h"
#include "tools/test/diff.h"
#include "tools/test/update.h"
#include "tools/test/verdict.h"

typedef struct Suite {
    Arena *arena;
    const TestRequest *request;
    Locators locators;
    Coverage *coverage; // NULL unless it was asked for.
    size_t counts[OUTCOME_COUNT];
    bool has_given_up;
    Status status;
} Suite;

static const struct {
    const char *mark, *color, *total;
} outcome_styles[] = {
    [OUTCOME_PASSED] = {"ok     ", PAINT_GREEN, "passed"},
    [OUTCOME_FAILED] = {"FAILED ", PAINT_BOLD_RED, "failed"},
    [OUTCOME_SKIPPED] = {"skipped", PAINT_YELLOW, "skipped"},
    [OUTCOME_UPDATED] = {"updated", PAINT_CYAN, "updated"},
};

static void worsen(Suite *suite, Status status) {
    suite->status = status_worse(suite->status, status);
}

static void print(const Text *text) {
    fwrite(text->bytes, 1, text->length, stdout);
}

static void add_place(Suite *suite, Text *out, Span span) {
    Location start = locators_find(&suite->locators, span.source, span.start);
    text_add(out, "  ");
    display_add_string(out, span.source->path);
    text_add_format(out, ":%zu:%zu: ", start.line, start.column);
}

static void add_failure(Suite *suite, Text *out, const Case *test, const Verdict *verdict) {
    add_place(suite, out, test->name_span);
    text_add(out, verdict->reason ? verdict->reason : "the trees differ (- expected, + actual)");
    text_add_char(out, '\n');
    if (!verdict->reason) {
        diff_add(out, outline_format(out->arena, verdict->expected),
                 outline_format(out->arena, verdict->actual), suite->request->has_color);
    }
    if (verdict->sample.error_span.source) {
        add_place(suite, out, verdict->sample.error_span);
        display_add_string(out, verdict->sample.first_error);
        text_add_char(out, '\n');
    }
}

static void print_verdict(Suite *suite, Arena *scratch, const Case *test, const Verdict *verdict) {
    Text out = {.arena = scratch};
    paint_words(&out, suite->request->has_color, outcome_styles[verdict->outcome].color,
                outcome_styles[verdict->outcome].mark);
    text_add_char(&out, ' ');
    display_add_string(&out, test->name);
    text_add_char(&out, '\n');
    if (verdict->outcome == OUTCOME_FAILED) {
        add_failure(suite, &out, test, verdict);
    }
    print(&out);
}

static void run_case(Suite *suite, const Case *test, Update *update) {
    const TestRequest *request = suite->request;
    Arena scratch = {0};
    Diagnostics diagnostics = {.arena = &scratch};
    Verdict verdict =
        verdict_reach(&scratch, request->compilation, test, request->updates, &diagnostics);
    print_verdict(suite, &scratch, test, &verdict);
    worsen(suite, reporter_print(request->reporter, &diagnostics));
    if (verdict.outcome == OUTCOME_UPDATED) {
        update_replace(update, test->expected, outline_format(&scratch, verdict.actual));
    }
    if (suite->coverage && !test->is_skipped) {
        coverage_add_case(suite->coverage, &scratch, test);
    }
    suite->counts[verdict.outcome]++;
    suite->has_given_up = verdict.outcome == OUTCOME_FAILED && test->fails_fast;
    arena_free(&scratch);
}

static void run_corpus(Suite *suite, const Source *source) {
    const TestRequest *request = suite->request;
    Diagnostics diagnostics = {.arena = suite->arena};
    Cases cases = corpus_read(suite->arena, source, request->compilation->grammar, &diagnostics);
    worsen(suite, reporter_print(request->reporter, &diagnostics));
    Update update = {.source = source, .text.arena = suite->arena};
    for (size_t i = 0; i < cases.count && !suite->has_given_up; i++) {
        run_case(suite, &cases.items[i], &update);
    }
    const char *fault = update_save(&update);
    if (fault) {
        worsen(suite, reporter_print_fault(request->reporter, (FileFault){fault, true}));
    }
}

static void run_file(Suite *suite, const char *path) {
    FileFault fault = {"`--update` cannot rewrite standard input", true};
    bool is_refused = suite->request->updates && strcmp(path, "-") == 0;
    const Source *source = is_refused ? NULL : file_read_source(suite->arena, path, &fault);
    if (source) {
        run_corpus(suite, source);
    } else {
        worsen(suite, reporter_print_fault(suite->request->reporter, fault));
    }
}

static void print_totals(const Suite *suite) {
    Text out = {.arena = suite->arena};
    if (suite->coverage) {
        coverage_report(&out, suite->coverage);
    }
    for (Outcome outcome = 0; outcome < OUTCOME_COUNT; outcome++) {
        if (outcome <= OUTCOME_FAILED || suite->counts[outcome] > 0) {
            text_add_format(&out, "%s%zu %s", outcome > 0 ? ", " : "", suite->counts[outcome],
                            outcome_styles[outcome].total);
        }
    }
    text_add_char(&out, '\n');
    print(&out);
}

Status test_files(Arena *arena, const TestRequest *request, Strings paths) {
    Suite suite = {.arena = arena, .request = request, .locators.arena = arena};
    if (request->has_coverage) {
        Diagnostics diagnostics = {.arena = arena};
        suite.coverage = coverage_new(arena, request->compilation->grammar, &diagnostics);
        worsen(&suite, reporter_print(request->reporter, &diagnostics));
    }
    for (size_t i = 0; i < paths.count && !suite.has_given_up; i++) {
        run_file(&suite, paths.items[i]);
    }
    print_totals(&suite);
    return status_worse(suite.status, suite.counts[OUTCOME_FAILED] > 0 ? STATUS_FAULTS : STATUS_OK);
}
