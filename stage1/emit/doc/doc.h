// Documentation for a checked grammar, of either language. See doc/documentation.md.
#ifndef PARSUNA_EMIT_DOC_DOC_H
#define PARSUNA_EMIT_DOC_DOC_H

#include "base/text.h"
#include "grammar/grammar.h"

// One HTML page that needs no other file.
void doc_write_page(Text *out, const Grammar *grammar);

// One diagram as an SVG file. Returns false if nothing has that name.
bool doc_write_diagram(Text *out, const Grammar *grammar, const char *name);

#endif
