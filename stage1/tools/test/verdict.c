#include "tools/test/verdict.h"

#include <string.h>

#include "tools/test/lines.h"

// A node of that name is a token if the grammar has one, and then only `:error` allows errors.
static bool shows_error(const Grammar *grammar, Outline outline) {
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        if (strcmp(grammar->tokens.items[kind]->name, OUTLINE_ERROR) == 0) {
            return false;
        }
    }
    for (size_t i = 0; i < outline.count; i++) {
        if (strcmp(outline.items[i].name, OUTLINE_ERROR) == 0) {
            return true;
        }
    }
    return false;
}

// Such text may be a case with a faulty header, which an update must not write over.
static bool holds_ruler(Arena *arena, Span text) {
    Lines lines = lines_split(arena, text);
    for (size_t i = 0; i < lines.count; i++) {
        if (strspn(lines.items[i].text, " \t") < strspn(lines.items[i].text, " \t=-")) {
            return true;
        }
    }
    return false;
}

static void compare_trees(Arena *arena, const Grammar *grammar, Verdict *verdict, bool updates) {
    Outline actual = sample_outline_like(arena, grammar, &verdict->sample, verdict->expected);
    if (outline_equals(verdict->expected, actual)) {
        verdict->outcome = OUTCOME_PASSED;
        return;
    }
    bool is_full = updates || verdict->expected.count == 0;
    verdict->outcome = updates ? OUTCOME_UPDATED : OUTCOME_FAILED;
    verdict->actual =
        is_full ? sample_outline_full(arena, grammar, &verdict->sample, verdict->expected) : actual;
}

Verdict verdict_reach(Arena *arena, const Compilation *compilation, const Case *test, bool updates,
                      Diagnostics *diagnostics) {
    if (test->is_skipped) {
        return (Verdict){.outcome = OUTCOME_SKIPPED};
    }
    Verdict verdict = {OUTCOME_FAILED, .sample = sample_parse(arena, compilation->tables, test)};
    bool has_error = verdict.sample.first_error != NULL;
    if (test->wants_error) {
        verdict.outcome = has_error ? OUTCOME_PASSED : OUTCOME_FAILED;
        verdict.reason = has_error ? NULL : "it is marked `:error`, but the input has no error";
        return verdict;
    }
    bool may_replace = updates && !holds_ruler(arena, test->expected);
    Diagnostics ignored = {.arena = arena};
    if (!outline_read(arena, test->expected, &verdict.expected,
                      may_replace ? &ignored : diagnostics)) {
        verdict.expected.count = 0;
        verdict.reason = may_replace ? NULL : "its expected tree is malformed";
    }
    if (!verdict.reason && has_error && !shows_error(compilation->grammar, verdict.expected)) {
        verdict.reason = "the input has an error; mark the case `:error` if it should";
    }
    if (!verdict.reason) {
        compare_trees(arena, compilation->grammar, &verdict, updates);
    }
    return verdict;
}
