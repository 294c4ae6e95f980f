// What the types are called in a target.
//
// A name in snake case takes Pascal case. Any other gets a capital, and an underscore after it. The
// name of an owner comes first, with an underscore between: `Member_Value`. None of these can be
// what a name of another form becomes.
#ifndef PARSUNA_EMIT_TYPED_TYPE_NAMES_H
#define PARSUNA_EMIT_TYPED_TYPE_NAMES_H

#include "emit/target.h"
#include "emit/typed/shapes.h"

// By the index of a shape. A name gets more underscores while it is one of `taken`, or that of an
// earlier shape, as the fragment `_item` would be beside the rule `item`.
Strings type_names(Arena *arena, const Shapes *shapes, const TargetNames *styles, Strings taken);

// `name` is in snake case.
const char *field_name_styled(Arena *arena, const char *name, const NameStyle *style);

#endif
