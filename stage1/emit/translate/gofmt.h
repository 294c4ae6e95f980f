// gofmt leaves out the blanks around arithmetic that is deep in an expression, and around the
// tighter of two kinds: `a[i+1]`, `a*b + c`, `a+b < c`. This does the same to code that has them
// all.
#ifndef PARSUNA_EMIT_TRANSLATE_GOFMT_H
#define PARSUNA_EMIT_TRANSLATE_GOFMT_H

#include "base/text.h"
#include "emit/translate/stretch.h"

void gofmt_add_spaced(Text *out, Stretch line);

#endif
