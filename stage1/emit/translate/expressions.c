// Names, literals, fields and items. No expression changes anything, but for a call.
#include <string.h>

#include "emit/translate/translator.h"
#include "parser/tables.h"

Expression expression_faulty(const Translator *translator) {
    return (Expression){.form = form_new(translator, "false")};
}

static Expression read_variable(Translator *translator, Node name) {
    const char *text = node_text(translator, name);
    for (size_t i = translator->scope.count; i-- > 0;) {
        Variable *variable = translator->scope.items[i];
        if (strcmp(variable->name, text) == 0) {
            variable->uses++;
            value_set_bool(variable->declaration, "is_used", true);
            bool is_place =
                type_is_copied(variable->type) ? !variable->is_fixed : !variable->is_const;
            return (Expression){.form = variable->form,
                                .type = variable->type,
                                .is_place = is_place,
                                .variable = variable};
        }
    }
    translator_fail(translator, name, "`%s` is not defined", text);
    return expression_faulty(translator);
}

static Expression read_constant(Translator *translator, Node name) {
    const Definition *constant = definition_use(translator, name, DEFINITION_CONSTANT);
    if (!constant) {
        return expression_faulty(translator);
    }
    if (constant->kind == DEFINITION_STRINGS) {
        Value *form = form_new(translator, "string_item");
        value_set(form, "name", constant->name_form);
        return (Expression){.form = form, .type = {TYPE_LIST, &string_type, NULL}};
    }
    return (Expression){.form = constant->name_form, .type = index_type, .is_constant = true};
}

static Expression read_atom(Translator *translator, Node atom) {
    const char *text = node_text(translator, atom);
    if (atom->kind == SUBSET_TK_NAME) {
        return read_variable(translator, atom);
    }
    if (atom->kind == SUBSET_TK_CONSTANT) {
        return read_constant(translator, atom);
    }
    if (atom->kind == SUBSET_TK_TRUTH) {
        return (Expression){.form = form_new(translator, text), .type.kind = TYPE_BOOL};
    }
    Value *form = form_new(translator, "literal");
    if (atom->kind == SUBSET_TK_STRING) {
        value_set_string(form, "text", text);
        return (Expression){.form = form, .type = string_type};
    }
    value_set(form, "text", value_bytes(translator->arena, text, strcspn(text, "U")));
    return (Expression){.form = form, .type = index_type, .is_literal = true, .is_constant = true};
}

#define TABLE_NAME(name) #name,

static bool is_among(const char *const *names, const char *name) {
    while (*names && strcmp(*names, name) != 0) {
        names++;
    }
    return *names != NULL;
}

// The form is finished by the index that follows.
static Expression read_table(Translator *translator, const char *name) {
    static const char *const of_numbers[] = {TABLES_NUMBERS(TABLE_NAME) NULL};
    static const char *const of_strings[] = {TABLES_STRINGS(TABLE_NAME) NULL};
    VEC_PUSH(translator->arena, &translator->tables, name);
    Expression table = {.type = {TYPE_LIST, &index_type, NULL}};
    if (is_among(of_numbers, name)) {
        table.form = form_of_name(translator, "table_number", name);
    } else if (is_among(of_strings, name)) {
        table.form = form_of_name(translator, "table_string", name);
        table.type.item = &string_type;
    } else {
        table.form = form_of_name(translator, "table_size", name);
        table.type = index_type;
        table.is_constant = true;
    }
    return table;
}

static Expression read_array_member(Translator *translator, Node member, Expression array) {
    const char *name = node_text(translator, member);
    bool is_count = strcmp(name, "count") == 0;
    if (!is_count && strcmp(name, "items") != 0) {
        translator_fail(translator, member, "an array has only `items` and a `count`");
    }
    Value *form = form_new(translator, is_count ? "count" : "item");
    value_set(form, "array", array.form);
    type_describe(translator, form, array.type);
    Type items = {TYPE_ITEMS, array.type.item, NULL};
    return (Expression){.form = form,
                        .type = is_count ? index_type : items,
                        .is_place = array.is_place && !is_count};
}

static Expression read_field(Translator *translator, Node member, Expression record) {
    const char *name = node_text(translator, member);
    const Definition *definition = record.type.record;
    for (size_t i = 0; definition && i < definition->members.count; i++) {
        const Variable *field = definition->members.items[i];
        if (strcmp(field->name, name) == 0) {
            Value *form =
                form_new(translator, definition->type.kind == TYPE_OWNER ? "field" : "part");
            value_set(form, "record", record.form);
            value_set(form, "name", field->form);
            bool is_place = record.is_place && record.type.kind == TYPE_OWNER;
            return (Expression){.form = form, .type = field->type, .is_place = is_place};
        }
    }
    if (record.type.kind == TYPE_OWNER && strcmp(name, "tables") == 0) {
        return (Expression){.form = record.form, .type.kind = TYPE_TABLES};
    }
    translator_fail(translator, member, "there is no field `%s` here", name);
    return expression_faulty(translator);
}

// left.member, left->member
static Expression read_member(Translator *translator, Node node) {
    Expression left = expression_read(translator, CHILD(node, LEFT));
    Node member = CHILD(node, MEMBER);
    if (left.type.kind == TYPE_TABLES) {
        return read_table(translator, node_text(translator, member));
    }
    return left.type.kind == TYPE_ARRAY ? read_array_member(translator, member, left)
                                        : read_field(translator, member, left);
}

// left[right]
static Expression read_item(Translator *translator, Node node) {
    Expression list = expression_read(translator, CHILD(node, LEFT));
    if (list.type.kind != TYPE_ITEMS && list.type.kind != TYPE_LIST) {
        translator_fail(translator, node, "only a table, or an array's `items`, has an index");
        return expression_faulty(translator);
    }
    value_set(list.form, "index", expression_read_as(translator, CHILD(node, RIGHT), index_type));
    return (Expression){.form = list.form, .type = *list.type.item, .is_place = list.is_place};
}

Expression expression_read(Translator *translator, Node node) {
    Node op = CHILD(node, OP);
    if (CHILD(node, ATOM)) {
        return read_atom(translator, CHILD(node, ATOM));
    }
    if (CHILD(node, MEMBER)) {
        return read_member(translator, node);
    }
    if (CHILD(node, CALLEE)) {
        return call_read(translator, node);
    }
    if (CHILD(node, INNER)) {
        return expression_read(translator, CHILD(node, INNER));
    }
    return op && op->kind == SUBSET_TK_LBRACK ? read_item(translator, node)
                                              : operation_read(translator, node);
}

Value *expression_converted(Translator *translator, Node node, Expression given, Type wanted) {
    if (given.type.kind == TYPE_INDEX && wanted.kind == TYPE_OFFSET) {
        Value *form = form_new(translator, "widen");
        value_set(form, "operand", given.form);
        value_set_bool(form, "is_literal", given.is_literal);
        value_set_bool(form, "is_constant", given.is_constant);
        return form;
    }
    if (!type_equal(given.type, wanted)) {
        translator_fail(translator, node, "this is not of the type that is needed here");
    }
    return given.form;
}

Value *expression_read_as(Translator *translator, Node node, Type wanted) {
    return expression_converted(translator, node, expression_read(translator, node), wanted);
}
