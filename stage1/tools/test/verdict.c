#include "tools/test/verdict.h"

#include <string.h>

#include "tools/test/cst.h"
#include "tools/test/lines.h"
#include "tools/test/views.h"

static const char unwanted_error[] = "the input has an error; mark the case `:error` if it should";
static const char malformed_tree[] = "its expected tree is malformed";

// `(ERROR)` is a token if the grammar has one of that name.
static bool shows_error(Strings token_names, Outline outline) {
    bool is_token =
        string_index(OUTLINE_ERROR, token_names.items, token_names.count) < token_names.count;
    for (size_t i = 0; i < outline.count; i++) {
        OutlineNode node = outline.items[i];
        if (*node.argument || (!is_token && strcmp(node.name, OUTLINE_ERROR) == 0)) {
            return true;
        }
    }
    return false;
}

// Such text may be a case with a faulty header, which an update must not write over.
static bool holds_ruler(Span text) {
    bool is_line_start = true;
    for (size_t i = text.start; i < text.end; i++) {
        char next = text.source->text[i];
        if (is_line_start && (next == '=' || next == '-')) {
            return true;
        }
        is_line_start =
            next == '\n' || next == '\r' || (is_line_start && (next == ' ' || next == '\t'));
    }
    return false;
}

// Of the views that the case may be written in, the one that it comes closest to.
static Outline closest_view(const Judge *judge, const Viewer *viewer, Outline expected) {
    if (judge->is_exact || expected.count == 0) {
        return view_all_nodes(viewer, expected.count == 0 || outline_has_fields(expected));
    }
    Outline nodes = view_nodes_like(viewer, expected);
    if (outline_equals(nodes, expected)) {
        return nodes;
    }
    Outline events = view_events_like(viewer, expected);
    bool is_closer = outline_count_alike(events, expected) > outline_count_alike(nodes, expected);
    return is_closer || outline_equals(events, expected) ? events : nodes;
}

static void judge_outline(const Judge *judge, const Viewer *viewer, Verdict *verdict,
                          Diagnostics *diagnostics) {
    Arena *arena = viewer->arena;
    Span text = verdict->sample.test->expected;
    bool may_replace = judge->updates && !holds_ruler(text);
    Diagnostics ignored = {.arena = arena};
    Outline expected = {0};
    if (!outline_read(arena, text, &expected, may_replace ? &ignored : diagnostics)) {
        expected.count = 0;
        verdict->reason = may_replace ? NULL : malformed_tree;
    }
    if (!verdict->reason && verdict->sample.first_error &&
        !shows_error(viewer->token_names, expected)) {
        verdict->reason = unwanted_error;
    }
    if (verdict->reason) {
        return;
    }
    Outline actual = closest_view(judge, viewer, expected);
    if (outline_equals(expected, actual)) {
        verdict->outcome = OUTCOME_PASSED;
        return;
    }
    verdict->outcome = judge->updates ? OUTCOME_UPDATED : OUTCOME_FAILED;
    verdict->expected = outline_format(arena, expected);
    verdict->actual = outline_format(arena, judge->updates ? view_all_nodes(viewer, true) : actual);
}

static bool are_equal(Strings first, Strings second) {
    for (size_t i = 0; i < first.count && i < second.count; i++) {
        if (strcmp(first.items[i], second.items[i]) != 0) {
            return false;
        }
    }
    return first.count == second.count;
}

static void judge_cst(const Judge *judge, const Viewer *viewer, Verdict *verdict) {
    Arena *arena = viewer->arena;
    const Case *test = verdict->sample.test;
    if (verdict->sample.first_error || holds_ruler(test->expected)) {
        verdict->reason = verdict->sample.first_error ? unwanted_error : malformed_tree;
        return;
    }
    Lines lines = lines_split(arena, test->expected);
    for (size_t i = 0; i < lines.count; i++) {
        if (line_holds_tree(lines.items[i])) {
            VEC_PUSH(arena, &verdict->expected, lines.items[i].text);
        }
    }
    verdict->actual = cst_format(arena, view_all_nodes(viewer, true), test->input);
    if (are_equal(verdict->expected, verdict->actual)) {
        verdict->outcome = OUTCOME_PASSED;
    } else if (judge->updates) {
        verdict->outcome = OUTCOME_UPDATED;
    }
}

Verdict verdict_reach(Arena *arena, const Judge *judge, const Case *test,
                      Diagnostics *diagnostics) {
    if (test->is_skipped) {
        return (Verdict){.outcome = OUTCOME_SKIPPED};
    }
    const Compilation *compilation = judge->compilation;
    Verdict verdict = {OUTCOME_FAILED, .sample = sample_parse(arena, compilation->tables, test)};
    Viewer viewer = {arena, compilation->grammar, compilation->tables->token_names, &judge->names,
                     &verdict.sample};
    if (test->wants_error) {
        bool has_error = verdict.sample.first_error != NULL;
        verdict.outcome = has_error ? OUTCOME_PASSED : OUTCOME_FAILED;
        verdict.reason = has_error ? NULL : "it is marked `:error`, but the input has no error";
    } else if (test->wants_cst) {
        judge_cst(judge, &viewer, &verdict);
    } else {
        judge_outline(judge, &viewer, &verdict, diagnostics);
    }
    return verdict;
}
