#include "emit/typed/view.h"

#include "emit/typed/describe.h"
#include "emit/typed/token_texts.h"
#include "emit/typed/type_names.h"

typedef struct Viewer {
    Arena *arena;
    const Target *target;
    const Value *rule_kinds;
    Shapes shapes;
    Value *types; // By the index of a shape. They refer to each other, in cycles too.
} Viewer;

static Value *type_of(const Viewer *viewer, const Shape *shape) {
    return value_at(viewer->types, shape->index);
}

static const char *usual_description(Arena *arena, const Shape *shape) {
    if (shape->kind == SHAPE_TOKEN) {
        return "A token.";
    }
    const char *owner = shape->owner ? shape_full_name(arena, shape->owner) : NULL;
    if (owner && shape->kind == SHAPE_SUM) {
        return string_format(arena, "What the field `%s` of `%s` holds.", shape->name, owner);
    }
    if (owner) {
        return string_format(arena, "An alternative of `%s` that has no name.", owner);
    }
    return string_format(arena, "The grammar's `%s`.", shape->name);
}

static Value *new_type(Arena *arena, const Shape *shape, const char *id) {
    Value *type = value_object(arena);
    value_set_string(type, "id", id);
    value_set_string(type, "description",
                     shape->description ? shape->description : usual_description(arena, shape));
    value_set_bool(type, "is_token", shape->kind == SHAPE_TOKEN);
    value_set_bool(type, "is_sum", shape->kind == SHAPE_SUM);
    value_set_bool(type, "has_tokens", shape->kind == SHAPE_TOKEN);
    value_set(type, shape->kind == SHAPE_SUM ? "this_sum" : "this_node", type);
    value_set(type, "sums", value_array(arena));
    value_set(type, "all_sums", value_array(arena));
    return type;
}

static Value *describe_field(const Viewer *viewer, const Field *field) {
    Arena *arena = viewer->arena;
    Value *item = value_object(arena);
    value_set_string(item, "name", field->name);
    value_set_string(item, "id",
                     field_name_styled(arena, field->name, &viewer->target->names.field));
    value_set_integer(item, "number", field->number);
    value_set_string(item, "summary", shapes_field_summary(arena, field));
    value_set(item, "type", type_of(viewer, field->type));
    value_set_bool(item, "is_one", field->count == FIELD_ONE);
    value_set_bool(item, "is_optional", field->count == FIELD_OPTIONAL);
    value_set_bool(item, "is_list", field->count == FIELD_LIST);
    return item;
}

static void fill_node(const Viewer *viewer, const Shape *node) {
    Value *type = type_of(viewer, node);
    value_set(type, "rule", value_at(viewer->rule_kinds, node->rule_kind));
    Value *fields = value_set(type, "fields", value_array(viewer->arena));
    for (size_t i = 0; i < node->fields.count; i++) {
        value_push(fields, describe_field(viewer, &node->fields.items[i]));
    }
}

// Notes that the member, and all that it stands for, belong to the sum. Adds the nodes among those
// to `nodes`, unless an earlier member has them.
static void join_sum(const Viewer *viewer, const Shape *member, Value *sum, Value *nodes) {
    Value *type = type_of(viewer, member);
    Value *all_sums = value_get(type, "all_sums");
    if (all_sums->items.count > 0 && VEC_LAST(&all_sums->items) == sum) {
        return;
    }
    value_push(all_sums, sum);
    if (member->kind == SHAPE_NODE) {
        value_push(nodes, type);
    }
    for (size_t i = 0; i < member->members.count; i++) {
        join_sum(viewer, member->members.items[i], sum, nodes);
    }
}

static void fill_sum(const Viewer *viewer, const Shape *shape) {
    Value *sum = type_of(viewer, shape);
    Value *members = value_set(sum, "members", value_array(viewer->arena));
    for (size_t i = 0; i < shape->members.count; i++) {
        const Shape *member = shape->members.items[i];
        Value *item = value_push(members, value_object(viewer->arena));
        Value *type = value_set(item, "type", type_of(viewer, member));
        join_sum(viewer, member, sum, value_set(item, "nodes", value_array(viewer->arena)));
        value_push(value_get(type, "sums"), sum);
        if (member->kind == SHAPE_TOKEN) {
            value_set_bool(sum, "has_tokens", true);
        }
    }
}

// The sum of all nodes. No type lists it among its sums.
static Value *describe_any_node(Arena *arena, const Value *nodes) {
    Shape shape = {.kind = SHAPE_SUM, .description = "A node of any type."};
    Value *sum = new_type(arena, &shape, "AnyNode");
    Value *members = value_set(sum, "members", value_array(arena));
    for (size_t i = 0; i < value_count(nodes); i++) {
        Value *item = value_push(members, value_object(arena));
        value_set(item, "type", value_at(nodes, i));
        value_push(value_set(item, "nodes", value_array(arena)), value_at(nodes, i));
    }
    return sum;
}

// The sums of rules come before those that have them as members.
static void add_types(Value *view, const Viewer *viewer, Strings taken_names) {
    Arena *arena = viewer->arena;
    ShapeList all = viewer->shapes.all;
    Strings ids = type_names(arena, &viewer->shapes, &viewer->target->names, taken_names);
    for (size_t i = 0; i < all.count; i++) {
        value_push(viewer->types, new_type(arena, all.items[i], ids.items[i]));
    }
    Value *nodes = value_set(view, "nodes", value_array(arena));
    Value *sums = value_set(view, "sums", value_array(arena));
    for (size_t i = 0; i < all.count; i++) {
        if (all.items[i]->kind == SHAPE_NODE) {
            fill_node(viewer, all.items[i]);
            value_push(nodes, type_of(viewer, all.items[i]));
        } else if (all.items[i]->kind == SHAPE_SUM) {
            fill_sum(viewer, all.items[i]);
            value_push(sums, type_of(viewer, all.items[i]));
        }
    }
    // As lists of one, these two can use the templates of the other types.
    value_push(value_set(view, "token_type", value_array(arena)),
               type_of(viewer, viewer->shapes.token));
    value_push(value_set(view, "any_node", value_array(arena)), describe_any_node(arena, nodes));
}

static void add_entries(Value *view, const Viewer *viewer, const Grammar *grammar) {
    Value *entries = value_set(view, "entries", value_array(viewer->arena));
    for (size_t kind = 0; kind < viewer->shapes.rules.count; kind++) {
        if (rule_is_entry_point(grammar->rules.items[kind])) {
            Value *entry = value_push(entries, value_object(viewer->arena));
            value_set(entry, "rule", value_at(viewer->rule_kinds, kind));
            value_set(entry, "type", type_of(viewer, viewer->shapes.rules.items[kind]));
        }
    }
}

// What each kind of token is to the search for comments.
enum {
    ROLE_CODE,
    ROLE_BLANK,
    ROLE_COMMENT,
};

static Numbers token_roles(Arena *arena, const Grammar *grammar) {
    Bitset comments = token_texts_find(arena, grammar).comments;
    Numbers roles = numbers_zeroed(arena, grammar->tokens.count);
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        if (grammar->tokens.items[kind]->is_skip) {
            roles.items[kind] = bitset_has(comments, kind) ? ROLE_COMMENT : ROLE_BLANK;
        }
    }
    return roles;
}

static void add_tables(Value *view, const FieldMap *map, const Grammar *grammar) {
    Arena *arena = view->arena;
    value_set(view, "label_fields", value_numbers(arena, map->of_label));
    value_set(view, "token_fields", value_numbers(arena, map->of_token));
    value_set(view, "rule_fields", value_numbers(arena, map->of_rule));
    value_set(view, "token_roles", value_numbers(arena, token_roles(arena, grammar)));
    value_set_integer(view, "code", ROLE_CODE);
    value_set_integer(view, "comment", ROLE_COMMENT);
}

Value *view_values(const Value *values, const Target *target, const Grammar *grammar) {
    Arena *arena = values->arena;
    Viewer viewer = {arena, target, value_get(values, "rules"), shapes_find(arena, grammar),
                     value_array(arena)};
    Value *view = value_object(arena);
    add_types(view, &viewer,
              target->list_taken_names ? target->list_taken_names(values) : (Strings){0});
    add_entries(view, &viewer, grammar);
    add_tables(view, &viewer.shapes.field_map, grammar);
    return view;
}
