// Faults, collected as data. The command line and the language server each show them their way.
#ifndef PARSUNA_BASE_DIAGNOSTICS_H
#define PARSUNA_BASE_DIAGNOSTICS_H

#include "base/source.h"
#include "base/text.h"
#include "base/vec.h"

typedef enum Severity {
    SEVERITY_ERROR,
    SEVERITY_WARNING,
    SEVERITY_NOTE,
    SEVERITY_HELP,
} Severity;

// A note or a fix under a diagnostic. Its span has no source if it points at nothing.
typedef struct Remark {
    Severity severity;
    Span span;
    const char *message;
} Remark;

typedef struct Diagnostic {
    Arena *arena;
    Severity severity;
    Span span;
    const char *message;
    VEC(Remark) remarks;
} Diagnostic;

// Ready for use once `arena` is set.
typedef struct Diagnostics {
    Arena *arena;
    VEC(Diagnostic *) list;
    size_t error_count;
} Diagnostics;

// Takes over one from another list, whose arena must last as long.
void diagnostics_add(Diagnostics *diagnostics, Diagnostic *diagnostic);

Diagnostic *diagnostics_error(Diagnostics *diagnostics, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);
Diagnostic *diagnostics_warning(Diagnostics *diagnostics, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);

// For a fault that is an error or a warning by circumstance.
Diagnostic *diagnostics_report(Diagnostics *diagnostics, Severity severity, Span span,
                               const char *format, ...) PRINTF_LIKE(4, 5);

void diagnostic_note_at(Diagnostic *diagnostic, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);
void diagnostic_note(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2, 3);
void diagnostic_help(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2, 3);

// Puts the list in the order of the text, file by file. Equals keep their order. A rule that is
// written out several times has the same fault in each copy, which stays in the list once.
void diagnostics_sort(Diagnostics *diagnostics);

// "error", "warning", "note" or "help".
const char *severity_name(Severity severity);

#endif
