// What the annotations and actions of a declaration mean, in a few words each.
#ifndef PARSUNA_EMIT_DOC_BADGES_H
#define PARSUNA_EMIT_DOC_BADGES_H

#include "base/value.h"
#include "emit/doc/page.h"

// A list of objects with `words`, and `mode`, which is null or the name of a mode to link to.
Value *badges_of(const Page *page, const Declaration *declaration);

#endif
