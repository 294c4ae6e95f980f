// The Markdown that suffixes, prose, footnotes and descriptions may hold: code spans, emphasis
// with `*`, backslash escapes and links. All else, HTML too, is plain text.
#ifndef PARSUNA_EMIT_DOC_MARKUP_H
#define PARSUNA_EMIT_DOC_MARKUP_H

#include "emit/doc/catalog.h"
#include "emit/doc/phrase.h"

// Adds the text as one line, in `style` wherever it has no markup.
void markup_add(Phrase *phrase, const Catalog *catalog, RunStyle style, const char *markdown);

#endif
