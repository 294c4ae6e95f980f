// The text of a production as its author laid it out, with styles and links.
#ifndef PARSUNA_EMIT_DOC_LISTING_H
#define PARSUNA_EMIT_DOC_LISTING_H

#include "emit/doc/page.h"
#include "emit/doc/phrase.h"

Phrase listing_of(const Page *page, const Declaration *declaration);

#endif
