// The subset's types, and their forms.
#include <string.h>

#include "emit/translate/translator.h"

const Type bool_type = {.kind = TYPE_BOOL};
const Type index_type = {.kind = TYPE_INDEX};
const Type offset_type = {.kind = TYPE_OFFSET};
const Type string_type = {.kind = TYPE_STRING};

static const struct {
    const char *name;
    Type type;
} built_in[] = {
    {"void", {TYPE_VOID, NULL, NULL}},
    {"bool", {TYPE_BOOL, NULL, NULL}},
    {"uint32_t", {TYPE_INDEX, NULL, NULL}},
    {"uint64_t", {TYPE_OFFSET, NULL, NULL}},
    {"char", {TYPE_STRING, NULL, NULL}},
    {"Numbers", {TYPE_ARRAY, &index_type, NULL}},
    {"Strings", {TYPE_ARRAY, &string_type, NULL}},
    {"Tables", {TYPE_TABLES, NULL, NULL}},
};

static Type named_type(Translator *translator, Node name) {
    const char *text = node_text(translator, name);
    for (size_t i = 0; i < COUNT_OF(built_in); i++) {
        if (strcmp(built_in[i].name, text) == 0) {
            return built_in[i].type;
        }
    }
    const Definition *record = definition_use(translator, name, DEFINITION_RECORD);
    return record ? record->type : (Type){0};
}

Type type_read(Translator *translator, Node node) {
    if (!CHILD(node, ITEM)) {
        Type type = named_type(translator, CHILD(node, NAME));
        if (CHILD(node, POINTER) && type_is_copied(type) && type.kind != TYPE_STRING) {
            translator_fail(translator, node, "nothing may point to a number or a value");
        }
        return type;
    }
    Type item = type_read(translator, CHILD(node, ITEM));
    if (!type_is_copied(item)) {
        translator_fail(translator, node, "an array holds only numbers, strings and values");
    }
    return (Type){TYPE_ARRAY, arena_copy(translator->arena, &item, 1, sizeof item), NULL};
}

bool type_is_number(Type type) {
    return type.kind == TYPE_INDEX || type.kind == TYPE_OFFSET;
}

bool type_is_copied(Type type) {
    return type.kind >= TYPE_BOOL && type.kind <= TYPE_VALUE;
}

bool type_equal(Type one, Type other) {
    return one.kind == other.kind && one.record == other.record &&
           (!one.item || type_equal(*one.item, *other.item));
}

static void describe_item(const Translator *translator, Value *form, Type array) {
    value_set(form, "item", type_form(translator, *array.item));
    value_set_bool(form, "holds_indexes", array.item->kind == TYPE_INDEX);
}

Value *type_form(const Translator *translator, Type type) {
    static const char *const plain_forms[] = {
        [TYPE_VOID] = "void_type",     [TYPE_BOOL] = "bool_type",     [TYPE_INDEX] = "index_type",
        [TYPE_OFFSET] = "offset_type", [TYPE_STRING] = "string_type",
    };
    if (type.record) {
        return type.record->name_form;
    }
    if (type.kind == TYPE_ARRAY) {
        Value *form = form_new(translator, "array_type");
        describe_item(translator, form, type);
        return form;
    }
    return form_new(translator, plain_forms[type.kind < TYPE_VALUE ? type.kind : TYPE_VOID]);
}

static bool holds_input(const Definition *record) {
    for (size_t i = 0; record && i < record->hosts.count; i++) {
        if (strcmp(record->hosts.items[i]->name, "Input") == 0) {
            return true;
        }
    }
    return false;
}

void type_describe(const Translator *translator, Value *form, Type type) {
    value_set(form, "type", type_form(translator, type));
    value_set_bool(form, "is_void", type.kind == TYPE_VOID);
    value_set_bool(form, "is_scalar", type_is_copied(type) && type.kind != TYPE_VALUE);
    value_set_bool(form, "is_copied", type_is_copied(type));
    value_set_bool(form, "is_host", type.kind == TYPE_HOST);
    value_set_bool(form, "is_array", type.kind == TYPE_ARRAY);
    value_set_bool(form, "has_hosts", type.record && type.record->hosts.count > 0);
    value_set_bool(form, "has_input", holds_input(type.record));
    if (type.kind == TYPE_ARRAY) {
        describe_item(translator, form, type);
    }
}

Value *type_make(const Translator *translator, const Definition *record, Forms members) {
    Value *form = form_new(translator, "make");
    value_set(form, "type", record->name_form);
    Value *list = value_set(form, "members", value_array(translator->arena));
    for (size_t i = 0; i < members.count; i++) {
        const Variable *field = record->members.items[i];
        const char *given = value_as_string(value_get(members.items[i], "name"));
        Value *member = value_push(list, form_new(translator, "member"));
        value_set(member, "name", field->form);
        value_set(member, "value", members.items[i]);
        value_set_bool(member, "is_same",
                       form_is(members.items[i], "variable_name") &&
                           strcmp(given, field->name) == 0);
    }
    return form;
}

static Value *zero_of_value(const Translator *translator, const Definition *record) {
    Forms members = {0};
    for (size_t i = 0; i < record->members.count; i++) {
        Value *zero = type_zero(translator, record->members.items[i]->type);
        VEC_PUSH(translator->arena, &members, zero);
    }
    return type_make(translator, record, members);
}

static Value *host_argument(const Translator *translator, const Definition *host) {
    return form_of_name(translator, "host_name", host->name);
}

static Value *new_owner(const Translator *translator, const Definition *record) {
    Value *form = form_new(translator, "new_owner");
    value_set(form, "type", record->name_form);
    Value *hosts = value_set(form, "hosts", value_array(translator->arena));
    for (size_t i = 0; i < record->hosts.count; i++) {
        value_push(hosts, host_argument(translator, record->hosts.items[i]));
    }
    return form;
}

// What a field holds at first.
Value *type_zero(const Translator *translator, Type type) {
    if (type.kind == TYPE_VALUE) {
        return zero_of_value(translator, type.record);
    }
    if (type.kind == TYPE_OWNER) {
        return new_owner(translator, type.record);
    }
    if (type.kind == TYPE_HOST) {
        return host_argument(translator, type.record);
    }
    if (type.kind == TYPE_ARRAY) {
        Value *form = form_new(translator, "new_array");
        type_describe(translator, form, type);
        return form;
    }
    Value *form = form_new(translator, type.kind == TYPE_BOOL ? "false" : "literal");
    value_set_string(form, "text", type.kind == TYPE_STRING ? "\"\"" : "0");
    return form;
}
