// The JSON form of a diagnostic. Callers use report.h.
#ifndef PARSUNA_BASE_REPORT_JSON_H
#define PARSUNA_BASE_REPORT_JSON_H

#include "base/diagnostics.h"
#include "base/locator.h"

void report_add_json(Text *out, Locators *locators, const Diagnostic *diagnostic);

#endif
