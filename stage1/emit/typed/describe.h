// Shapes as text for people, and as a part of the model.
#ifndef PARSUNA_EMIT_TYPED_DESCRIBE_H
#define PARSUNA_EMIT_TYPED_DESCRIBE_H

#include "base/text.h"
#include "base/value.h"
#include "emit/typed/shapes.h"

// What a field holds, such as `PLUS | MINUS`, `expr?` or `_statement*`.
const char *shapes_field_summary(Arena *arena, const Field *field);

// The lines of one type: a node with its fields, or a sum with its members.
void shapes_add_type(Text *out, const Shape *shape);

void shapes_dump(Text *out, const Shapes *shapes);

Value *shapes_model(Arena *arena, const Shapes *shapes);

#endif
