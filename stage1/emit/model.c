#include "emit/model.h"

#include "base/json.h"
#include "emit/model_version.h"
#include "emit/typed/describe.h"
#include "lexer/pattern/sets.h"

static Value *describe_expr(Arena *arena, const Expr *expr);

static const char *const expr_types[] = {
    [EXPR_SEQUENCE] = "sequence",   [EXPR_CHOICE] = "choice",
    [EXPR_REPEAT] = "repeat",       [EXPR_CUT] = "cut",
    [EXPR_NAME] = "name",           [EXPR_LITERAL] = "literal",
    [EXPR_RANGE] = "range",         [EXPR_ANY] = "any",
    [EXPR_PROPERTY] = "property",   [EXPR_NOT] = "not",
    [EXPR_NOT_AHEAD] = "not_ahead", [EXPR_TEST] = "test",
    [EXPR_CAPTURE] = "capture",     [EXPR_BACKREFERENCE] = "backreference",
    [EXPR_INNER_USE] = "inner_use",
};

static const char *const test_names[] = {
    [TEST_AHEAD] = "ahead",     [TEST_NOT_AHEAD] = "not_ahead", [TEST_END] = "end",
    [TEST_NEWLINE] = "newline", [TEST_SAMELINE] = "sameline",   [TEST_ADJACENT] = "adjacent",
};

// Null where there is no such number.
static Value *optional_integer(Arena *arena, bool exists, uint32_t number) {
    return exists ? value_integer(arena, number) : value_null(arena);
}

// A copy of a rule has the name of that rule, so it needs a number beside it.
static const char *unique_name(Arena *arena, const Declaration *declaration) {
    return declaration->origin
               ? string_format(arena, "%s<%u>", declaration->name, (unsigned)declaration->index)
               : declaration->name;
}

static void add_bounds(Value *node, const Expr *expr) {
    value_set_integer(node, "min", expr->min);
    value_set(node, "max", optional_integer(node->arena, expr->max != REPEAT_UNBOUNDED, expr->max));
}

static void add_details(Value *node, const Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        value_set_string(node, "name", unique_name(node->arena, expr->target));
        value_set_string(node, "label", expr->label);
    } else if (expr->kind == EXPR_TEST) {
        value_set_string(node, "test", test_names[expr->test]);
        value_set(node, "operand",
                  expr->operand ? describe_expr(node->arena, expr->operand)
                                : value_null(node->arena));
    } else if (expr->kind == EXPR_PROPERTY || expr->kind == EXPR_CAPTURE ||
               expr->kind == EXPR_BACKREFERENCE || expr->kind == EXPR_INNER_USE) {
        value_set_string(node, "name", expr->text);
    } else if (expr->kind == EXPR_LITERAL) {
        value_set(node, "codepoints", value_numbers(node->arena, expr->codepoints));
        value_set_bool(node, "ignores_case", expr->ignores_case);
    } else if (expr->kind == EXPR_RANGE) {
        add_bounds(node, expr);
    } else if (expr->kind == EXPR_REPEAT) {
        add_bounds(node, expr);
        value_set_bool(node, "is_lazy", expr->is_lazy);
    }
}

// The reader and the checks bound how deeply expressions nest.
static Value *describe_as_written(Arena *arena, const Expr *expr) {
    Value *node = value_object(arena);
    value_set_string(node, "type", expr_types[expr->kind]);
    add_details(node, expr);
    if (expr->is_right_assoc) {
        value_set_bool(node, "is_right", true);
    }
    if (expr->node) {
        value_set_string(node, "node", expr->node->name);
    }
    if (expr->children.count > 0 || expr->kind == EXPR_SEQUENCE) {
        Value *children = value_set(node, "children", value_array(arena));
        for (size_t i = 0; i < expr->children.count; i++) {
            value_push(children, describe_expr(arena, expr->children.items[i]));
        }
    }
    return node;
}

// A range or a property with an `i` is a choice of itself and the ranges that the `i` adds.
static Value *describe_in_any_case(Arena *arena, const Expr *set) {
    Charset others = sets_other_cases(arena, set);
    Expr *plain = arena_copy(arena, set, 1, sizeof *set);
    plain->ignores_case = false;
    Expr *choice = expr_wrap(arena, EXPR_CHOICE, set->span, plain);
    for (size_t i = 0; i < others.count; i++) {
        Expr *range = expr_new(arena, EXPR_RANGE, set->span);
        range->min = others.items[i].first;
        range->max = others.items[i].last;
        VEC_PUSH(arena, &choice->children, range);
    }
    return describe_as_written(arena, others.count > 0 ? choice : plain);
}

// In the model only a literal can ignore case, so anything else that does is written out.
static Value *describe_expr(Arena *arena, const Expr *expr) {
    if (!expr->ignores_case || expr->kind == EXPR_LITERAL || expr->kind == EXPR_INNER_USE) {
        return describe_as_written(arena, expr);
    }
    return expr->kind == EXPR_NAME ? describe_expr(arena, expr->target->body)
                                   : describe_in_any_case(arena, expr);
}

static Value *describe_action(Arena *arena, const Action *action) {
    Value *node = value_object(arena);
    value_set_string(node, "type", action_name(action->kind));
    if (action->mode.name) {
        value_set_string(node, "mode", action->mode.name);
    } else if (action->kind_name) {
        value_set_string(node, "token", action->kind_name->text);
    }
    return node;
}

static Value *describe_list(Arena *arena, Exprs list) {
    Value *names = value_array(arena);
    for (size_t i = 0; i < list.count; i++) {
        value_push(names, value_string(arena, list.items[i]->target->name));
    }
    return names;
}

static void add_token_annotations(Value *node, const Declaration *token) {
    if (token->after.count > 0) {
        value_set(node, "after", describe_list(node->arena, token->after));
    }
    if (token->soft.count > 0) {
        value_set(node, "soft", describe_list(node->arena, token->soft));
    }
    if (token->is_contextual) {
        value_set_bool(node, "is_contextual", true);
    }
}

static Value *describe_layout(Arena *arena, const Layout *layout) {
    Value *node = value_object(arena);
    value_set_string(node, "newline", layout->newline->target->name);
    value_set_string(node, "indent", layout->indent->name);
    value_set_string(node, "dedent", layout->dedent->name);
    value_set(node, "brackets", describe_list(arena, layout->brackets));
    return node;
}

static void add_token_details(Value *node, const Grammar *grammar, const Declaration *token) {
    Arena *arena = node->arena;
    Value *modes = value_set(node, "modes", value_array(arena));
    for (uint32_t mode = 0; mode < grammar->modes.count && !token->is_fragment; mode++) {
        if (token_is_in_mode(token, mode)) {
            value_push(modes, value_string(arena, grammar->modes.items[mode]));
        }
    }
    Value *actions = value_set(node, "actions", value_array(arena));
    for (size_t i = 0; i < token->actions.count; i++) {
        value_push(actions, describe_action(arena, &token->actions.items[i]));
    }
}

static void add_provenance(Value *node, const Declaration *declaration) {
    if (declaration->origin) {
        value_set_string(node, "copy_of", declaration->origin->name);
    }
    if (declaration->is_implied) {
        value_set_bool(node, "is_implied", true);
    }
    if (declaration->parameters.count > 0) {
        Value *parameters = value_set(node, "parameters", value_array(node->arena));
        for (size_t i = 0; i < declaration->parameters.count; i++) {
            value_push(parameters,
                       value_string(node->arena, declaration->parameters.items[i]->text));
        }
    }
}

static Value *describe_declaration(Arena *arena, const Grammar *grammar,
                                   const Declaration *declaration) {
    Value *node = value_object(arena);
    value_set_string(node, "name", unique_name(arena, declaration));
    value_set(node, "kind", optional_integer(arena, !declaration->is_fragment, declaration->kind));
    value_set_string(node, "description", declaration->description);
    if (declaration->is_token) {
        add_token_details(node, grammar, declaration);
        add_token_annotations(node, declaration);
    } else {
        value_set_bool(node, "is_greedy", declaration->is_greedy);
        value_set_bool(node, "is_left", declaration->is_left);
        if (declaration->is_ordered) {
            value_set_bool(node, "is_ordered", true);
        }
    }
    if (declaration->body->follows_antlr) {
        value_set_bool(node, "follows_antlr", true);
    }
    add_provenance(node, declaration);
    value_set(node, "body", describe_expr(arena, declaration->body));
    return node;
}

static Value *describe_grammar(Arena *arena, const Grammar *grammar) {
    Value *node = value_object(arena);
    value_set_string(node, "name", grammar->name);
    value_set_string(node, "start", grammar->start->name);
    if (grammar->layout) {
        value_set(node, "layout", describe_layout(arena, grammar->layout));
    }
    Value *tokens = value_set(node, "tokens", value_array(arena));
    Value *rules = value_set(node, "rules", value_array(arena));
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        const Declaration *declaration = grammar->declarations.items[i];
        value_push(declaration->is_token ? tokens : rules,
                   describe_declaration(arena, grammar, declaration));
    }
    return node;
}

#define ADD_NUMBERS(name) value_set(node, #name, value_numbers(arena, tables->name));
#define ADD_STRINGS(name) value_set(node, #name, value_strings(arena, tables->name));

Value *model_tables(Arena *arena, const Tables *tables) {
    Value *node = value_object(arena);
    value_set_integer(node, "token_count", tables->token_count);
    value_set_integer(node, "class_count", tables->class_count);
    value_set_integer(node, "state_count", tables->state_count);
    value_set_integer(node, "lookahead", tables->lookahead);
    value_set_integer(node, "start_rule", tables->start_rule);
    TABLES_NUMBERS(ADD_NUMBERS)
    TABLES_STRINGS(ADD_STRINGS)
    return node;
}

void model_write(Text *out, const Compilation *compilation) {
    Arena *arena = out->arena;
    Value *model = value_object(arena);
    value_set_string(model, "format", "parsuna-model");
    Value *grammar = describe_grammar(arena, compilation->grammar);
    value_set_integer(model, "version", model_version(compilation, grammar));
    value_set(model, "grammar", grammar);
    Shapes shapes = shapes_find(arena, compilation->grammar);
    value_set(model, "types", shapes_model(arena, &shapes));
    value_set(model, "tables", model_tables(arena, compilation->tables));
    json_write(out, model);
    text_add_char(out, '\n');
}
