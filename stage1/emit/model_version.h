// Which version of the model a grammar needs.
#ifndef PARSUNA_EMIT_MODEL_VERSION_H
#define PARSUNA_EMIT_MODEL_VERSION_H

#include "base/value.h"
#include "parser/compilation.h"

// 1 if a reader that knows only that version gets the grammar right, else 2. `described` is the
// model's member `grammar`.
int model_version(const Compilation *compilation, const Value *described);

#endif
