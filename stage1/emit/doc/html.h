// Grammar text in HTML and SVG. All of it passes through here, so none of it can become markup.
#ifndef PARSUNA_EMIT_DOC_HTML_H
#define PARSUNA_EMIT_DOC_HTML_H

#include "base/text.h"
#include "emit/doc/page.h"
#include "emit/doc/phrase.h"

// Fit for an element's content and for a quoted attribute, also inside a Markdown paragraph.
void html_add_text(Text *out, const Page *page, const char *text);

// Opens an `<a>`, unless the link leads nowhere that the page can vouch for. Returns which.
bool html_open_link(Text *out, const Page *page, Link link);

// A run of a diagram's label, inside its link.
void html_add_label(Text *out, const Page *page, const Run *run);

// On one line, with `<br>` for each line end.
const char *html_of_phrase(const Page *page, Phrase phrase);
const char *html_of_text(const Page *page, const char *text);

#endif
