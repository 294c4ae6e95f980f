// The files that a template includes.
#ifndef PARSUNA_EMIT_TEMPLATE_FILES_H
#define PARSUNA_EMIT_TEMPLATE_FILES_H

#include "emit/template/expression.h"
#include "emit/template/line.h"

// Looks beside the including file, and then in the target's folder. Returns NULL after a fault.
const EmbeddedFile *template_find_file(const Place *place, const char *name);
bool template_has_included(const Template *template, const EmbeddedFile *file);

// Empties the three lines of a C header's guard, whose name ends with `_INCLUDED`.
void template_drop_guard(TemplateLines lines);

// Whether C text is only comments and includes of the standard library.
bool template_is_preamble(const char *text);

#endif
