#include "cli/markdown.h"

#include "check/notation.h"
#include "read/notation/notation.h"
#include "read/notation/pages.h"

bool call_names_markdown(const Call *call) {
    return pages_are_at(call->grammar_path);
}

static Status list_pages(const Call *call, Strings *paths) {
    const char *fault = pages_list(call->arena, call->grammar_path, paths);
    if (fault) {
        return call_fail(call, STATUS_FAILURE, "%s", fault);
    }
    if (paths->count == 0) {
        return call_fail(call, STATUS_FAILURE,
                         "cannot read `%s`: it is a directory with no Markdown file",
                         call->grammar_path);
    }
    return STATUS_OK;
}

static void report_no_production(const Call *call, Diagnostics *diagnostics) {
    Diagnostic *error =
        diagnostics_error(diagnostics, (Span){0}, "`%s` holds no production", call->grammar_path);
    diagnostic_help(error, "put productions in a fenced block that is marked `grammar,CATEGORY`");
}

Status call_read_markdown(Call *call, Severity of_roots) {
    Diagnostics diagnostics = {.arena = call->arena};
    Grammar *grammar = call->compilation.grammar = ARENA_NEW(call->arena, Grammar);
    grammar->name = call_grammar_name(call);
    Strings paths = {0};
    Status status = list_pages(call, &paths);
    for (size_t i = 0; status == STATUS_OK && i < paths.count; i++) {
        const Source *source = call_read_source(call, paths.items[i], &status);
        if (source) {
            read_notation(call->arena, grammar, source, DIALECT_DEFINITION_LISTS, &diagnostics);
        }
    }
    if (status != STATUS_OK) {
        return status;
    }
    if (grammar->declarations.count == 0 && diagnostics.error_count == 0) {
        report_no_production(call, &diagnostics);
    }
    check_notation(call->arena, grammar, of_roots, &diagnostics);
    return call_report(call, &diagnostics);
}
