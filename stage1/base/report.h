// Diagnostics as text for people, and as JSON for programs. See doc/messages.md.
#ifndef PARSUNA_BASE_REPORT_H
#define PARSUNA_BASE_REPORT_H

#include <stdbool.h>
#include <stdio.h>

#include "base/diagnostics.h"
#include "base/locator.h"

typedef enum ReportStyle {
    REPORT_PLAIN,
    REPORT_COLOR,
    REPORT_JSON, // One object a line.
} ReportStyle;

// `path:line:column`, of the start of the span. Returns that place.
Location report_add_place(Text *out, Locators *locators, Span span);

// A diagnostic whose span has no source is shown as `parsuna: error: message`.
// Its source must last as long as `locators` is in use.
void report_add(Text *out, Locators *locators, const Diagnostic *diagnostic, ReportStyle style);

// Prints them all, in the order of the list, in memory that does not grow with their number.
void report_print(FILE *stream, const Diagnostics *diagnostics, ReportStyle style);

#endif
