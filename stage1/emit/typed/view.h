// What the templates of a typed view see. doc/adding-a-target.md lists the values.
#ifndef PARSUNA_EMIT_TYPED_VIEW_H
#define PARSUNA_EMIT_TYPED_VIEW_H

#include "emit/target.h"

// `values` are those of the parser.
Value *view_values(const Value *values, const Target *target, const Grammar *grammar);

#endif
