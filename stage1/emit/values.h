// What templates see of a grammar. doc/adding-a-target.md lists it.
#ifndef PARSUNA_EMIT_VALUES_H
#define PARSUNA_EMIT_VALUES_H

#include "emit/target.h"

Value *emit_values(Arena *arena, const Target *target, const Compilation *compilation);

// Lists, in `tables` and `string_tables`, those that some code mentions.
void emit_choose_tables(Value *root, const char *code);

#endif
