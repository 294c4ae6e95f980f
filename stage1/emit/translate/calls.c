// Calls of functions and methods, and the macros of runtime/engine/subset.h.
#include <string.h>

#include "emit/names.h"
#include "emit/translate/translator.h"

typedef enum Operand {
    OPERAND_NONE,
    OPERAND_ITEM,
    OPERAND_COUNT,
} Operand;

// Something that is done to an array. Its form has the same name in lower case.
typedef struct ArrayMacro {
    const char *name;
    Operand operand;
    bool allocates;
} ArrayMacro;

static const ArrayMacro array_macros[] = {
    {"LAST", OPERAND_NONE, false},          {"DROP_LAST", OPERAND_NONE, false},
    {"CLEAR", OPERAND_NONE, false},         {"PUSH", OPERAND_ITEM, true},
    {"RESERVE", OPERAND_COUNT, true},       {"TRUNCATE", OPERAND_COUNT, false},
    {"REMOVE_FIRST", OPERAND_COUNT, false},
};

static bool has_count(Translator *translator, Node call, Nodes arguments, size_t count) {
    if (arguments.count != count) {
        translator_fail(translator, call, "this has the wrong number of arguments");
    }
    return arguments.count == count;
}

static Expression read_array_macro(Translator *translator, Node call, Nodes arguments,
                                   const ArrayMacro *macro) {
    Value *form = form_new(translator, name_converted(translator->arena, macro->name, CASE_SNAKE));
    Expression array = expression_read(translator, arguments.items[0]);
    bool is_read = strcmp(macro->name, "LAST") == 0;
    if (array.type.kind != TYPE_ARRAY || (!is_read && !array.is_place)) {
        translator_fail(translator, arguments.items[0], "this is no array that may be used so");
        return (Expression){.form = form};
    }
    value_set(form, "array", array.form);
    type_describe(translator, form, array.type);
    translator->current->allocates |= macro->allocates;
    if (has_count(translator, call, arguments, macro->operand == OPERAND_NONE ? 1 : 2) &&
        macro->operand != OPERAND_NONE) {
        Type type = macro->operand == OPERAND_ITEM ? *array.type.item : index_type;
        value_set(form, "value", expression_read_as(translator, arguments.items[1], type));
        value_set_bool(form, "is_atom", CHILD(arguments.items[1], ATOM) != NULL);
    }
    return (Expression){.form = form, .type = is_read ? *array.type.item : (Type){0}};
}

static Expression read_macro(Translator *translator, Node call, Nodes arguments) {
    const char *name = node_text(translator, CHILD(call, CALLEE));
    for (size_t i = 0; i < COUNT_OF(array_macros); i++) {
        if (strcmp(array_macros[i].name, name) == 0) {
            return read_array_macro(translator, call, arguments, &array_macros[i]);
        }
    }
    bool is_least = strcmp(name, "LEAST") == 0;
    if (!is_least && strcmp(name, "GREATEST") != 0) {
        translator_fail(translator, call, "`%s` is no macro of the subset", name);
    } else if (has_count(translator, call, arguments, 2)) {
        return operation_on_numbers(translator, is_least ? "least" : "greatest", arguments.items[0],
                                    arguments.items[1]);
    }
    return expression_faulty(translator);
}

// `&place`, or a parameter that is a pointer already. A receiver is given as it stands.
static Value *read_pointer(Translator *translator, Node node, const Variable *parameter,
                           bool is_receiver) {
    Node op = CHILD(node, OP);
    bool takes_address = op && op->kind == SUBSET_TK_AMPERSAND && !CHILD(node, LEFT);
    Expression place = expression_read(translator, takes_address ? CHILD(node, RIGHT) : node);
    Value *form = expression_converted(translator, node, place, parameter->type);
    if (!takes_address || is_receiver) {
        return form;
    }
    Value *reference = form_new(translator, "reference");
    value_set(reference, "operand", form);
    value_set_bool(reference, "is_const", parameter->is_const);
    type_describe(translator, reference, parameter->type);
    return reference;
}

static void read_arguments(Translator *translator, Value *call, const Definition *function,
                           Nodes arguments) {
    Value *list = value_set(call, "arguments", value_array(translator->arena));
    for (size_t i = 0; i < arguments.count; i++) {
        const Variable *parameter = function->members.items[i];
        Node node = arguments.items[i];
        if (i == 0 && function->owner) {
            value_set(call, "receiver", read_pointer(translator, node, parameter, true));
        } else if (type_is_copied(parameter->type)) {
            value_push(list, expression_read_as(translator, node, parameter->type));
        } else if (parameter->type.kind != TYPE_TABLES) {
            value_push(list, read_pointer(translator, node, parameter, false));
        }
    }
}

Expression call_read(Translator *translator, Node node) {
    Node callee = CHILD(node, CALLEE);
    Nodes arguments = node_children(translator, node, SUBSET_EV_ENTER, SUBSET_RK_EXPRESSION);
    if (callee->kind == SUBSET_TK_CONSTANT) {
        return read_macro(translator, node, arguments);
    }
    const Definition *function = definition_use(translator, callee, DEFINITION_FUNCTION);
    if (!function || !has_count(translator, node, arguments, function->members.count)) {
        return expression_faulty(translator);
    }
    Value *call = form_new(translator, function->owner ? "method_call" : "call");
    value_set(call, "name", function->name_form);
    read_arguments(translator, call, function, arguments);
    if (!function->allocates) {
        return (Expression){.form = call, .type = function->type};
    }
    translator->current->allocates = true;
    Value *checked = form_new(translator, "allocating_call");
    value_set(checked, "call", call);
    return (Expression){.form = checked, .type = function->type};
}
