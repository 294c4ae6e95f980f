#include "emit/typed/shapes.h"

#include "base/interner.h"
#include "base/text.h"
#include "emit/names.h"
#include "emit/typed/tally.h"

typedef struct Finder {
    Arena *arena;
    const Grammar *grammar;
    Shapes shapes;
    Interner fragment_keys; // A fragment's index, and the symbols that it gives.
    ShapeList fragment_sums;
} Finder;

static Shape *add_shape(Finder *finder, Shape model) {
    Shape *shape = arena_copy(finder->arena, &model, 1, sizeof model);
    shape->index = (uint32_t)finder->shapes.all.count;
    VEC_PUSH(finder->arena, &finder->shapes.all, shape);
    return shape;
}

static bool makes_nodes(const Declaration *rule) {
    return !rule->is_token && !rule->is_fragment && !rule->is_implied &&
           rule->parameters.count == 0;
}

// The kinds of named alternatives follow those of all rules.
static uint32_t node_kind(const Declaration *rule, const Expr *alternative) {
    return alternative->node ? alternative->node->kind : rule->kind;
}

// By rule kind: a choice of all the alternatives that make a node of that kind. A rule with
// parameters has only those of its copies.
static Exprs node_bodies(Arena *arena, const Grammar *grammar) {
    Exprs bodies = {0};
    for (size_t kind = 0; kind < grammar->rules.count; kind++) {
        VEC_PUSH(arena, &bodies, expr_new(arena, EXPR_CHOICE, (Span){0}));
    }
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        const Declaration *rule = grammar->declarations.items[i];
        Exprs alternatives = expr_alternatives(&rule->body);
        for (size_t j = 0; j < alternatives.count && makes_nodes(rule); j++) {
            Expr *body = bodies.items[node_kind(rule, alternatives.items[j])];
            VEC_PUSH(arena, &body->children, alternatives.items[j]);
        }
    }
    return bodies;
}

// By rule kind: the kinds of the nodes that a use of the rule gives, in rising order.
static Numbers *node_kinds(Arena *arena, const Grammar *grammar) {
    Numbers *kinds = ARENA_ARRAY(arena, Numbers, grammar->rules.count);
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        const Declaration *rule = grammar->declarations.items[i];
        Exprs alternatives = expr_alternatives(&rule->body);
        for (size_t j = 0; j < alternatives.count && makes_nodes(rule); j++) {
            numbers_push(arena, &kinds[rule->kind], node_kind(rule, alternatives.items[j]));
        }
    }
    for (size_t kind = 0; kind < grammar->rules.count; kind++) {
        numbers_sort_unique(&kinds[kind]);
    }
    return kinds;
}

// `kinds` are those of its nodes. A named alternative has none.
static void add_rule_shape(Finder *finder, const Declaration *rule, Numbers kinds) {
    Shapes *shapes = &finder->shapes;
    bool is_sum = kinds.count > 0 && VEC_LAST(&kinds) != rule->kind;
    Shape *shape = add_shape(finder, (Shape){.kind = is_sum ? SHAPE_SUM : SHAPE_NODE,
                                             .name = rule->name,
                                             .description = rule->description,
                                             .rule_kind = rule->kind});
    Shape *node = is_sum ? NULL : shape;
    if (is_sum && kinds.items[0] == rule->kind) {
        node = add_shape(
            finder,
            (Shape){.kind = SHAPE_NODE, .name = "other", .owner = shape, .rule_kind = rule->kind});
    }
    VEC_PUSH(finder->arena, &shapes->rules, shape);
    VEC_PUSH(finder->arena, &shapes->nodes, node);
}

static void add_rule_shapes(Finder *finder, Arena *scratch) {
    Declarations rules = finder->grammar->rules;
    const Numbers *kinds = node_kinds(scratch, finder->grammar);
    for (size_t kind = 0; kind < rules.count; kind++) {
        add_rule_shape(finder, rules.items[kind], kinds[kind]);
    }
    for (size_t kind = 0; kind < rules.count; kind++) {
        Shape *shape = finder->shapes.rules.items[kind];
        for (size_t i = 0; i < kinds[kind].count && shape->kind == SHAPE_SUM; i++) {
            VEC_PUSH(finder->arena, &shape->members,
                     finder->shapes.nodes.items[kinds[kind].items[i]]);
        }
    }
}

static Declarations declarations_of(const Finder *finder, Numbers symbols) {
    const Grammar *grammar = finder->grammar;
    Declarations found = {0};
    for (size_t i = 0; i < symbols.count; i++) {
        size_t symbol = symbols.items[i];
        VEC_PUSH(finder->arena, &found,
                 symbol < grammar->tokens.count
                     ? grammar->tokens.items[symbol]
                     : grammar->rules.items[symbol - grammar->tokens.count]);
    }
    return found;
}

static ShapeList types_of(const Finder *finder, Declarations holds) {
    ShapeList types = {0};
    for (size_t i = 0; i < holds.count; i++) {
        if (!holds.items[i]->is_token) {
            VEC_PUSH(finder->arena, &types, finder->shapes.rules.items[holds.items[i]->kind]);
        }
    }
    if (types.count < holds.count) {
        VEC_PUSH(finder->arena, &types, finder->shapes.token);
    }
    return types;
}

// All the fields that hold just what one fragment gives share a sum.
static Shape *fragment_sum(Finder *finder, const Occurrences *found, ShapeList members) {
    Numbers key = {0};
    numbers_push(finder->arena, &key, found->fragment->index);
    numbers_append(finder->arena, &key, found->symbols.items, found->symbols.count);
    bool is_new = false;
    uint32_t number = interner_add_numbers(&finder->fragment_keys, key, &is_new);
    if (is_new) {
        Shape *sum = add_shape(finder, (Shape){.kind = SHAPE_SUM,
                                               .name = found->fragment->name,
                                               .description = found->fragment->description,
                                               .members = members});
        VEC_PUSH(finder->arena, &finder->fragment_sums, sum);
    }
    return finder->fragment_sums.items[number];
}

static const Shape *type_of_field(Finder *finder, const Shape *node, const Field *field,
                                  const Occurrences *found) {
    ShapeList members = types_of(finder, field->holds);
    if (members.count == 1) {
        return members.items[0];
    }
    if (found->fragment_size == found->symbols.count) {
        return fragment_sum(finder, found, members);
    }
    return add_shape(
        finder, (Shape){.kind = SHAPE_SUM, .name = field->name, .owner = node, .members = members});
}

static FieldCount count_of(const Occurrences *found) {
    if (found->most == TALLY_MANY) {
        return FIELD_LIST;
    }
    return found->is_certain ? FIELD_ONE : FIELD_OPTIONAL;
}

static void add_fields(Finder *finder, Shape *node, Tally tally) {
    for (size_t i = 0; i < tally.fields.count; i++) {
        const Occurrences *found = &tally.fields.items[i];
        Field field = {
            .name = name_in_snake_case(finder->arena, found->name),
            .number = found->field,
            .count = count_of(found),
            .holds = declarations_of(finder, found->symbols),
        };
        field.type = type_of_field(finder, node, &field, found);
        VEC_PUSH(finder->arena, &node->fields, field);
    }
}

Shapes shapes_find(Arena *arena, const Grammar *grammar) {
    Finder finder = {.arena = arena, .grammar = grammar, .fragment_keys = {.arena = arena}};
    Shapes *shapes = &finder.shapes;
    shapes->field_map = field_map_new(arena, grammar);
    shapes->token = add_shape(&finder, (Shape){.kind = SHAPE_TOKEN, .name = "Token"});

    Arena scratch = {0};
    add_rule_shapes(&finder, &scratch);
    const Tally *tallies =
        tally_bodies(&scratch, grammar, &shapes->field_map, node_bodies(&scratch, grammar));
    for (size_t kind = 0; kind < shapes->nodes.count; kind++) {
        if (shapes->nodes.items[kind]) {
            add_fields(&finder, shapes->nodes.items[kind], tallies[kind]);
        }
    }
    arena_free(&scratch);
    return *shapes;
}

const char *shape_full_name(Arena *arena, const Shape *shape) {
    if (!shape->owner) {
        return shape->name;
    }
    return string_format(arena, "%s.%s", shape_full_name(arena, shape->owner), shape->name);
}
