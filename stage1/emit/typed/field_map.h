// The field that a child goes to. It depends on the child alone: on its label, or else on its kind.
#ifndef PARSUNA_EMIT_TYPED_FIELD_MAP_H
#define PARSUNA_EMIT_TYPED_FIELD_MAP_H

#include "grammar/grammar.h"

enum {
    FIELD_NONE = 0
};

// Names that differ only in their style, as `key`, `Key` and `KEY` do, have one number. So have
// rules that share the name of an alternative, since nothing tells their nodes apart.
typedef struct FieldMap {
    size_t count;     // Each number is less.
    Numbers of_label; // By label number.
    Numbers of_token; // By kind. FIELD_NONE for a skip, and for a token whose text is known.
    Numbers of_rule;  // By kind.
} FieldMap;

FieldMap field_map_new(Arena *arena, const Grammar *grammar);

#endif
