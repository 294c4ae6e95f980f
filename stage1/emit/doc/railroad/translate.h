// The body of a declaration as tracks.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_TRANSLATE_H
#define PARSUNA_EMIT_DOC_RAILROAD_TRANSLATE_H

#include "emit/doc/page.h"
#include "emit/doc/railroad/track.h"

Track *translate_declaration(const Page *page, const Declaration *declaration);

#endif
