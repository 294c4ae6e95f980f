// Fills the templates of runtime/doc/.
#ifndef PARSUNA_EMIT_DOC_RENDER_H
#define PARSUNA_EMIT_DOC_RENDER_H

#include "base/text.h"
#include "base/value.h"

// The strings among the values are HTML.
void render_template(Text *out, const char *name, const Value *values);

#endif
