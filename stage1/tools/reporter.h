// Prints diagnostics to standard error, in the way that the user asked for.
#ifndef PARSUNA_TOOLS_REPORTER_H
#define PARSUNA_TOOLS_REPORTER_H

#include "base/file.h"
#include "base/report.h"
#include "base/status.h"

typedef struct Reporter {
    ReportStyle style;
    bool warnings_are_errors;
} Reporter;

// Empties the list. Returns STATUS_FAULTS if a diagnostic counts as an error.
Status reporter_print(Reporter reporter, Diagnostics *diagnostics);

// Returns the status that the fault calls for.
Status reporter_print_fault(Reporter reporter, FileFault fault);

#endif
