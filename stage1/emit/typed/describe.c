#include "emit/typed/describe.h"

enum {
    MAX_NAMED_TOKENS = 12
};

static const char *token_choice(Arena *arena, const Field *field) {
    Declarations tokens = field->holds;
    bool needs_group = tokens.count > 1 && field->count != FIELD_ONE;
    Text out = {.arena = arena};
    text_add(&out, needs_group ? "(" : "");
    for (size_t i = 0; i < tokens.count && i < MAX_NAMED_TOKENS; i++) {
        text_add_format(&out, "%s%s", i > 0 ? " | " : "", tokens.items[i]->name);
    }
    text_add(&out, tokens.count > MAX_NAMED_TOKENS ? " | ..." : "");
    text_add(&out, needs_group ? ")" : "");
    return text_string(&out);
}

const char *shapes_field_summary(Arena *arena, const Field *field) {
    static const char *const signs[] = {
        [FIELD_ONE] = "",
        [FIELD_OPTIONAL] = "?",
        [FIELD_LIST] = "*",
    };
    const char *type = field->type->kind == SHAPE_TOKEN ? token_choice(arena, field)
                                                        : shape_full_name(arena, field->type);
    return string_format(arena, "%s%s", type, signs[field->count]);
}

void shapes_add_type(Text *out, const Shape *shape) {
    text_add(out, shape_full_name(out->arena, shape));
    for (size_t i = 0; i < shape->members.count; i++) {
        text_add(out, i > 0 ? " | " : " = ");
        text_add(out, shape_full_name(out->arena, shape->members.items[i]));
    }
    for (size_t i = 0; i < shape->fields.count; i++) {
        const Field *field = &shape->fields.items[i];
        text_add_format(out, "\n    %s: %s", field->name, shapes_field_summary(out->arena, field));
    }
}

void shapes_dump(Text *out, const Shapes *shapes) {
    for (size_t i = 0; i < shapes->all.count; i++) {
        if (shapes->all.items[i] != shapes->token) {
            shapes_add_type(out, shapes->all.items[i]);
            text_add_char(out, '\n');
        }
    }
}

// Null stands for the type of tokens.
static Value *model_reference(Arena *arena, const Shape *shape) {
    return value_string(arena, shape->kind == SHAPE_TOKEN ? NULL : shape_full_name(arena, shape));
}

static Value *model_field(Arena *arena, const Field *field) {
    static const char *const counts[] = {
        [FIELD_ONE] = "one",
        [FIELD_OPTIONAL] = "optional",
        [FIELD_LIST] = "list",
    };
    Value *node = value_object(arena);
    value_set_string(node, "name", field->name);
    value_set_string(node, "count", counts[field->count]);
    value_set(node, "type", model_reference(arena, field->type));
    Value *holds = value_set(node, "holds", value_array(arena));
    for (size_t i = 0; i < field->holds.count; i++) {
        value_push(holds, value_string(arena, field->holds.items[i]->name));
    }
    return node;
}

static Value *model_type(Arena *arena, const Shape *shape) {
    Value *node = value_object(arena);
    value_set(node, "name", model_reference(arena, shape));
    if (shape->kind == SHAPE_SUM) {
        Value *members = value_set(node, "members", value_array(arena));
        for (size_t i = 0; i < shape->members.count; i++) {
            value_push(members, model_reference(arena, shape->members.items[i]));
        }
        return node;
    }
    value_set_integer(node, "kind", shape->rule_kind);
    Value *fields = value_set(node, "fields", value_array(arena));
    for (size_t i = 0; i < shape->fields.count; i++) {
        value_push(fields, model_field(arena, &shape->fields.items[i]));
    }
    return node;
}

Value *shapes_model(Arena *arena, const Shapes *shapes) {
    Value *types = value_array(arena);
    for (size_t i = 0; i < shapes->all.count; i++) {
        if (shapes->all.items[i] != shapes->token) {
            value_push(types, model_type(arena, shapes->all.items[i]));
        }
    }
    return types;
}
