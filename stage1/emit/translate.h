// Translates the engine, which is written in a subset of C, into another target's language.
//
// The source is checked and turned into a tree of *forms*, such as `push` or `while`. The target's
// `syntax.txt` has a template for each form. runtime/engine/syntax.txt lists them.
#ifndef PARSUNA_EMIT_TRANSLATE_H
#define PARSUNA_EMIT_TRANSLATE_H

#include "emit/template.h"

// The template gives the target's folder and filters, and the values for the engine's `@if`s. The
// result holds what `host`, the hand-written code, mentions, and all that this needs. A fault,
// with its place, is left in the template.
const char *translate_engine(Template *template, const char *host);

#endif
