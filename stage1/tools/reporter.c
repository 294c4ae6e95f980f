#include "tools/reporter.h"

static void turn_warnings_to_errors(Diagnostics *diagnostics) {
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        Diagnostic *diagnostic = diagnostics->list.items[i];
        if (diagnostic->severity == SEVERITY_WARNING) {
            diagnostic->severity = SEVERITY_ERROR;
            diagnostic_note(diagnostic, "`--warnings error` makes this warning an error");
            diagnostics->error_count++;
        }
    }
}

Status reporter_print(Reporter reporter, Diagnostics *diagnostics) {
    if (reporter.warnings_are_errors) {
        turn_warnings_to_errors(diagnostics);
    }
    fflush(stdout);
    report_print(stderr, diagnostics, reporter.style);
    Status status = diagnostics->error_count > 0 ? STATUS_FAULTS : STATUS_OK;
    *diagnostics = (Diagnostics){.arena = diagnostics->arena};
    return status;
}

Status reporter_print_fault(Reporter reporter, FileFault fault) {
    Arena scratch = {0};
    Diagnostics diagnostics = {.arena = &scratch};
    diagnostics_error(&diagnostics, (Span){0}, "%s", fault.message);
    reporter_print(reporter, &diagnostics);
    arena_free(&scratch);
    return fault.is_io ? STATUS_FAILURE : STATUS_FAULTS;
}
