// Constants, records and functions. As in C, each comes before its uses.
#include <string.h>

#include "emit/names.h"
#include "emit/translate/translator.h"

static Definition *find_definition(const Translator *translator, const char *name) {
    for (size_t i = translator->definitions.count; i-- > 0;) {
        if (strcmp(translator->definitions.items[i]->name, name) == 0) {
            return translator->definitions.items[i];
        }
    }
    return NULL;
}

Definition *definition_use(Translator *translator, Node name, DefinitionKind kind) {
    const char *text = node_text(translator, name);
    Definition *found = find_definition(translator, text);
    bool is_list = found && found->kind == DEFINITION_STRINGS && kind == DEFINITION_CONSTANT;
    if (!found || (found->kind != kind && !is_list)) {
        translator_fail(translator, name, "`%s` is not defined", text);
        return NULL;
    }
    if (found == translator->current) {
        translator_fail(translator, name, "`%s` may not use itself", text);
        return NULL;
    }
    VEC_PUSH(translator->arena, &translator->current->uses, found);
    return found;
}

static Definition *define(Translator *translator, Node name, DefinitionKind kind,
                          const char *name_form) {
    Definition *definition = ARENA_NEW(translator->arena, Definition);
    definition->kind = kind;
    definition->name = node_text(translator, name);
    definition->name_form = form_of_name(translator, name_form, definition->name);
    if (find_definition(translator, definition->name)) {
        translator_fail(translator, name, "`%s` is defined twice", definition->name);
    }
    VEC_PUSH(translator->arena, &translator->definitions, definition);
    translator->current = definition;
    return definition;
}

static Value *begin_form(Translator *translator, const char *name, const char *comment) {
    Value *form = form_new(translator, name);
    value_set_string(form, "comment", comment);
    value_set_string(form, "heading", translator->heading);
    translator->heading = NULL;
    return form;
}

Variable *variable_new(Translator *translator, Node name, Node type, const char *form) {
    Variable *variable = ARENA_NEW(translator->arena, Variable);
    variable->name = node_text(translator, name);
    variable->type = type_read(translator, type);
    variable->is_const = CHILD(type, CONST) != NULL;
    variable->form = form_of_name(translator, form, variable->name);
    variable->declaration = value_object(translator->arena);
    value_set(variable->declaration, "name", variable->form);
    value_set_bool(variable->declaration, "is_const", variable->is_const);
    type_describe(translator, variable->declaration, variable->type);
    return variable;
}

// enum { NAME = 1, ... };
static void read_constants(Translator *translator, Walk outer) {
    Value *group = begin_form(translator, "constants", outer.comment);
    value_set(group, "constants", value_array(translator->arena));
    for (Walk walk = walk_start(translator, outer.node); walk.node;
         walk = walk_next(translator, walk)) {
        Definition *constant =
            define(translator, CHILD(walk.node, NAME), DEFINITION_CONSTANT, "constant_name");
        constant->group = group;
        constant->form = value_object(translator->arena);
        value_set(constant->form, "name", constant->name_form);
        value_set_string(constant->form, "value", node_text(translator, CHILD(walk.node, VALUE)));
        value_set_string(constant->form, "comment", walk.comment);
    }
}

// static const char *const NAME[] = {"...", ...};
static void read_strings(Translator *translator, Walk walk) {
    Definition *list =
        define(translator, CHILD(walk.node, NAME), DEFINITION_STRINGS, "strings_name");
    Nodes strings = node_children(translator, walk.node, SUBSET_EV_TOKEN, SUBSET_TK_STRING);
    list->form = begin_form(translator, "strings", walk.comment);
    value_set(list->form, "name", list->name_form);
    Value *items = value_set(list->form, "strings", value_array(translator->arena));
    for (size_t i = 0; i < strings.count; i++) {
        value_push(items, value_string(translator->arena, node_text(translator, strings.items[i])));
    }
}

// typedef struct Name Name;
static void read_host_type(Translator *translator, Node node) {
    Definition *host = define(translator, CHILD(node, NAME), DEFINITION_RECORD, "type_name");
    host->type = (Type){TYPE_HOST, NULL, host};
    VEC_PUSH(translator->arena, &host->hosts, host);
}

static void add_field(Translator *translator, Variable *field, const char *comment) {
    Definition *record = translator->current;
    if (!type_is_copied(field->type)) {
        record->type.kind = TYPE_OWNER;
    }
    if (field->type.kind == TYPE_TABLES) {
        return;
    }
    for (size_t i = 0; field->type.record && i < field->type.record->hosts.count; i++) {
        VEC_PUSH(translator->arena, &record->hosts, field->type.record->hosts.items[i]);
    }
    value_set_string(field->declaration, "comment", comment);
    value_set(field->declaration, "initial", type_zero(translator, field->type));
    VEC_PUSH(translator->arena, &record->members, field);
}

static void read_fields(Translator *translator, Walk walk) {
    Node type = CHILD(walk.node, TYPE);
    Nodes names = node_children(translator, walk.node, SUBSET_EV_TOKEN, SUBSET_TK_NAME);
    for (size_t i = 0; i < names.count; i++) {
        Variable *field = variable_new(translator, names.items[i], type, "field_name");
        if (CHILD(type, POINTER) && field->type.kind != TYPE_TABLES) {
            translator_fail(translator, type, "a field may point only to the tables");
        }
        add_field(translator, field, i == 0 ? walk.comment : NULL);
    }
}

static void describe_record(Translator *translator, const Definition *record) {
    Value *form = record->form;
    value_set(form, "name", record->name_form);
    type_describe(translator, form, record->type);
    value_set(form, "methods", value_array(translator->arena));
    Value *fields = value_set(form, "fields", value_array(translator->arena));
    Value *parameters = value_set(form, "parameters", value_array(translator->arena));
    for (size_t i = 0; i < record->members.count; i++) {
        Value *field = value_push(fields, record->members.items[i]->declaration);
        if (record->type.kind == TYPE_VALUE) {
            Value *parameter = value_push(parameters, form_new(translator, "member_parameter"));
            value_set(parameter, "name", value_get(field, "name"));
            value_set(parameter, "type", value_get(field, "type"));
        }
    }
    for (size_t i = 0; i < record->hosts.count; i++) {
        Value *parameter = value_push(parameters, form_new(translator, "host_parameter"));
        value_set(parameter, "name", type_zero(translator, record->hosts.items[i]->type));
        type_describe(translator, parameter, record->hosts.items[i]->type);
    }
}

// typedef struct { ... } Name;
static void read_record(Translator *translator, Walk outer) {
    Definition *record =
        define(translator, CHILD(outer.node, NAME), DEFINITION_RECORD, "type_name");
    record->type = (Type){TYPE_VALUE, NULL, record};
    for (Walk walk = walk_start(translator, outer.node); walk.node;
         walk = walk_next(translator, walk)) {
        read_fields(translator, walk);
    }
    bool is_owner = record->type.kind == TYPE_OWNER;
    record->form = begin_form(translator, is_owner ? "owner" : "value", outer.comment);
    describe_record(translator, record);
}

static Variable *read_parameter(Translator *translator, Node node) {
    Node type = CHILD(node, TYPE);
    Variable *parameter = variable_new(translator, CHILD(node, NAME), type, "variable_name");
    parameter->is_fixed = true;
    value_set_string(parameter->declaration, "form", "parameter");
    if (!type_is_copied(parameter->type) && !CHILD(type, POINTER)) {
        translator_fail(translator, type, "only numbers, strings and values are copied");
    } else if (parameter->type.kind == TYPE_ARRAY && !parameter->is_const) {
        translator_fail(translator, type, "an array is changed only through its owner");
    }
    return parameter;
}

// A function whose first parameter points to a record is its method, and loses the record's prefix.
static void make_method(Translator *translator, Node name, Variable *receiver) {
    Definition *method = translator->current;
    method->owner = receiver->type.record;
    const char *words = name_split_pascal(translator->arena, method->owner->name);
    const char *prefix = name_converted(translator->arena, words, CASE_SNAKE);
    size_t length = strlen(prefix);
    if (strncmp(method->name, prefix, length) != 0 || method->name[length] != '_') {
        translator_fail(translator, name, "the name of this method must begin with `%s_`", prefix);
        return;
    }
    const char *own_name = method->name + length + 1;
    for (size_t i = 0; i < method->owner->members.count; i++) {
        if (strcmp(method->owner->members.items[i]->name, own_name) == 0) {
            translator_fail(translator, name, "`%s` is also the name of a field", own_name);
        }
    }
    method->name_form = form_of_name(translator, "method_name", own_name);
    receiver->form = form_of_name(translator, "receiver", receiver->name);
}

static void describe_function(Translator *translator, const Definition *function) {
    Value *form = function->form;
    value_set(form, "name", function->name_form);
    value_set_bool(form, "allocates", function->allocates);
    type_describe(translator, form, function->type);
    Value *result = value_set(form, "result", form_new(translator, "result"));
    value_set_bool(result, "allocates", function->allocates);
    type_describe(translator, result, function->type);
    Value *parameters = value_set(form, "parameters", value_array(translator->arena));
    Value *all_parameters = value_set(form, "all_parameters", value_array(translator->arena));
    for (size_t i = 0; i < function->members.count; i++) {
        const Variable *parameter = function->members.items[i];
        if (i == 0 && function->owner) {
            value_set(form, "receiver", parameter->form);
            value_set(form, "owner", function->owner->name_form);
            value_set_bool(form, "is_const", parameter->is_const);
            value_set_string(parameter->declaration, "form", "receiver_parameter");
            value_push(all_parameters, parameter->declaration);
        } else if (parameter->type.kind != TYPE_TABLES) {
            value_push(all_parameters, value_push(parameters, parameter->declaration));
        }
    }
    for (size_t i = 0; i < translator->returns.count; i++) {
        value_set_bool(translator->returns.items[i], "allocates", function->allocates);
    }
}

static void read_body(Translator *translator, Walk walk) {
    Definition *function = translator->current;
    translator->returns.count = 0;
    translator->scope.count = 0;
    for (size_t i = 0; i < function->members.count; i++) {
        VEC_PUSH(translator->arena, &translator->scope, function->members.items[i]);
    }
    function->form = begin_form(translator, function->owner ? "method" : "function", walk.comment);
    Value *body = value_set(function->form, "body", block_read(translator, CHILD(walk.node, BODY)));
    Value *last = value_at(body, value_count(body) - 1);
    if (form_is(last, "return")) {
        value_set_bool(last, "is_last", true);
    }
    value_set_bool(function->form, "has_open_end",
                   !form_is(last, "return") && !form_is(last, "forever"));
    describe_function(translator, function);
}

// One with no body is the host's.
static void read_function(Translator *translator, Walk walk) {
    Node name = CHILD(walk.node, NAME);
    const char *name_form = CHILD(walk.node, BODY) ? "function_name" : "host_function_name";
    Definition *function = define(translator, name, DEFINITION_FUNCTION, name_form);
    function->allocates = CHILD(walk.node, ALLOCATES) != NULL;
    function->type = type_read(translator, CHILD(walk.node, TYPE));
    if (function->type.kind != TYPE_VOID && !type_is_copied(function->type)) {
        translator_fail(translator, name, "only numbers, strings and values are returned");
    }
    Nodes parameters = node_children(translator, walk.node, SUBSET_EV_ENTER, SUBSET_RK_PARAMETER);
    for (size_t i = 0; i < parameters.count; i++) {
        Variable *parameter = read_parameter(translator, parameters.items[i]);
        VEC_PUSH(translator->arena, &function->members, parameter);
    }
    Node nothing = CHILD(walk.node, VOID);
    if (nothing && strcmp(node_text(translator, nothing), "void") != 0) {
        translator_fail(translator, nothing, "this parameter has no name");
    }
    Variable *first = nothing ? NULL : function->members.items[0];
    if (first && first->type.kind == (CHILD(walk.node, BODY) ? TYPE_OWNER : TYPE_HOST)) {
        make_method(translator, name, first);
    }
    if (CHILD(walk.node, BODY)) {
        read_body(translator, walk);
    }
}

void definitions_read(Translator *translator, Node file) {
    for (Walk walk = walk_start(translator, file); walk.node && !translator->template->fault;
         walk = walk_next(translator, walk)) {
        if (walk.node->kind == SUBSET_RK_CONSTANTS) {
            read_constants(translator, walk);
        } else if (walk.node->kind == SUBSET_RK_STRINGS) {
            read_strings(translator, walk);
        } else if (walk.node->kind == SUBSET_RK_HOST_TYPE) {
            read_host_type(translator, walk.node);
        } else if (walk.node->kind == SUBSET_RK_RECORD) {
            read_record(translator, walk);
        } else {
            read_function(translator, walk);
        }
    }
}
