// The shapes of the trees of valid input: each node's fields, what they hold, and how many.
#ifndef PARSUNA_EMIT_TYPED_SHAPES_H
#define PARSUNA_EMIT_TYPED_SHAPES_H

#include "emit/typed/field_map.h"

typedef struct Shape Shape;
typedef VEC(Shape *) ShapeList;

typedef enum FieldCount {
    FIELD_ONE,
    FIELD_OPTIONAL,
    FIELD_LIST,
} FieldCount;

typedef struct Field {
    const char *name;
    uint32_t number; // As in the FieldMap.
    FieldCount count;
    const Shape *type;
    Declarations holds; // The tokens, and then the rules, that may stand in it.
} Field;

typedef enum ShapeKind {
    SHAPE_TOKEN, // All tokens share one type.
    SHAPE_NODE,
    SHAPE_SUM,
} ShapeKind;

struct Shape {
    ShapeKind kind;
    uint32_t index; // In Shapes.all.

    // That of a rule, an alternative or a fragment. With an owner, that of the owner's field, or
    // "other" for the node of those alternatives of a sum that have no name.
    const char *name;
    const Shape *owner;
    const char *description; // NULL for none.

    // SHAPE_NODE
    uint32_t rule_kind;
    VEC(Field) fields; // In the order in which the grammar first names them.

    ShapeList members; // SHAPE_SUM: the types of rules, and maybe that of tokens.
};

typedef struct Shapes {
    FieldMap field_map;
    ShapeList all;
    Shape *token;
    ShapeList nodes; // By rule kind; NULL for a kind that no event has.
    ShapeList rules; // By rule kind: the type that has the name of the rule or alternative.
} Shapes;

// The grammar has passed its checks.
Shapes shapes_find(Arena *arena, const Grammar *grammar);

// No two shapes have the same: `expr`, `_statement`, `member.value`.
const char *shape_full_name(Arena *arena, const Shape *shape);

#endif
