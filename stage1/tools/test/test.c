#include "tools/test/test.h"

#include <string.h>

#include "base/display.h"
#include "base/folder.h"
#include "base/paint.h"
#include "tools/test/coverage.h"
#include "tools/test/diff.h"
#include "tools/test/update.h"
#include "tools/test/verdict.h"

typedef struct Suite {
    Arena *arena;
    const TestRequest *request;
    Judge judge;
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

static void report_fault(Suite *suite, FileFault fault) {
    worsen(suite, reporter_print_fault(suite->request->reporter, fault));
}

static void add_place(Suite *suite, Text *out, Span span) {
    text_add(out, "  ");
    report_add_place(out, &suite->locators, span);
    text_add(out, ": ");
}

static void add_failure(Suite *suite, Text *out, const Case *test, const Verdict *verdict) {
    add_place(suite, out, test->name_span);
    text_add(out, verdict->reason ? verdict->reason : "the trees differ (- expected, + actual)");
    text_add_char(out, '\n');
    if (!verdict->reason) {
        diff_add(out, verdict->expected, verdict->actual, suite->request->has_color);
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
    text_write(&out, stdout);
}

static void run_case(Suite *suite, const Case *test, Update *update) {
    const TestRequest *request = suite->request;
    Arena scratch = {0};
    Diagnostics diagnostics = {.arena = &scratch};
    Verdict verdict = verdict_reach(&scratch, &suite->judge, test, &diagnostics);
    print_verdict(suite, &scratch, test, &verdict);
    worsen(suite, reporter_print(request->reporter, &diagnostics));
    if (verdict.outcome == OUTCOME_UPDATED) {
        update_replace(update, test, verdict.actual);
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
        report_fault(suite, (FileFault){fault, true});
    }
}

// Returns NULL after a fault.
static const Source *read_file(Suite *suite, const char *path) {
    FileFault fault = {"`--update` cannot rewrite standard input", true};
    bool is_refused = suite->request->updates && strcmp(path, "-") == 0;
    const Source *source = is_refused ? NULL : file_read_source(suite->arena, path, &fault);
    if (!source) {
        report_fault(suite, fault);
    }
    return source;
}

// A folder may hold other files, such as a README.
static void pass_over(Suite *suite, const Source *source) {
    Diagnostics diagnostics = {.arena = suite->arena};
    diagnostics_warning(&diagnostics, (Span){source, 0, 0}, "no case in this file");
    worsen(suite, reporter_print(suite->request->reporter, &diagnostics));
}

static void run_folder(Suite *suite, const char *path) {
    Strings files = {0};
    const char *fault = folder_list_files(suite->arena, path, &files);
    bool has_corpus = false;
    for (size_t i = 0; i < files.count && !suite->has_given_up; i++) {
        const Source *source = read_file(suite, files.items[i]);
        if (source && corpus_has_ruler(source)) {
            has_corpus = true;
            run_corpus(suite, source);
        } else if (source) {
            pass_over(suite, source);
        }
    }
    if (fault) {
        report_fault(suite, (FileFault){fault, true});
    } else if (!has_corpus) {
        const char *message = string_format(suite->arena, "no corpus file in `%s`", path);
        report_fault(suite, (FileFault){message, false});
    }
}

static void run_path(Suite *suite, const char *path) {
    if (strcmp(path, "-") != 0 && folder_is_at(path)) {
        run_folder(suite, path);
        return;
    }
    const Source *source = read_file(suite, path);
    if (source) {
        run_corpus(suite, source);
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
    text_write(&out, stdout);
}

Status test_files(Arena *arena, const TestRequest *request, Strings paths) {
    Suite suite = {.arena = arena, .request = request, .locators.arena = arena};
    suite.judge = (Judge){request->compilation, tree_sitter_node_names(arena, request->compilation),
                          request->updates, request->is_exact};
    if (request->has_coverage) {
        Diagnostics diagnostics = {.arena = arena};
        suite.coverage = coverage_new(arena, request->compilation->grammar, &diagnostics);
        worsen(&suite, reporter_print(request->reporter, &diagnostics));
    }
    for (size_t i = 0; i < paths.count && !suite.has_given_up; i++) {
        run_path(&suite, paths.items[i]);
    }
    print_totals(&suite);
    return status_worse(suite.status, suite.counts[OUTCOME_FAILED] > 0 ? STATUS_FAULTS : STATUS_OK);
}
