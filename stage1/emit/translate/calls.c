// Calls of functions and methods, and the words of runtime/engine/subset.h.
#include <string.h>

#include "emit/names.h"
#include "emit/translate/translator.h"

typedef enum Operand {
    OPERAND_NONE,
    OPERAND_ITEM,
    OPERAND_COUNT,
} Operand;

// Something that is done to an array. Its form has the same name in lower case.
typedef struct ArrayWord {
    const char *name;
    Operand operand;
    bool allocates;
} ArrayWord;

static const ArrayWord array_words[] = {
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

static Expression read_array_word(Translator *translator, Node call, Nodes arguments,
                                  const ArrayWord *word) {
    Value *form = form_new(translator, name_converted(translator->arena, word->name, CASE_SNAKE));
    Expression array = expression_read(translator, arguments.items[0]);
    bool is_read = word == array_words;
    if (array.type.kind != TYPE_ARRAY || (!is_read && !array.is_place)) {
        translator_fail(translator, arguments.items[0], "this is no array that may be used so");
        return (Expression){.form = form};
    }
    value_set(form, "array", array.form);
    type_describe(translator, form, array.type);
    translator->current->allocates |= word->allocates;
    if (has_count(translator, call, arguments, word->operand == OPERAND_NONE ? 1 : 2) &&
        word->operand != OPERAND_NONE) {
        Type type = word->operand == OPERAND_ITEM ? *array.type.item : (Type){.kind = TYPE_INDEX};
        value_set(form, "value", expression_read_as(translator, arguments.items[1], type));
        value_set_bool(form, "is_atom", CHILD(arguments.items[1], ATOM) != NULL);
    }
    return (Expression){.form = form, .type = is_read ? *array.type.item : (Type){0}};
}

static Expression read_word(Translator *translator, Node call, Nodes arguments) {
    const char *name = node_text(translator, CHILD(call, CALLEE));
    for (size_t i = 0; i < COUNT_OF(array_words); i++) {
        if (strcmp(array_words[i].name, name) == 0) {
            return read_array_word(translator, call, arguments, &array_words[i]);
        }
    }
    bool is_least = strcmp(name, "LEAST") == 0;
    if (!is_least && strcmp(name, "GREATEST") != 0) {
        translator_fail(translator, call, "`%s` is no word of the subset", name);
    } else if (has_count(translator, call, arguments, 2)) {
        return operation_on_numbers(translator, is_least ? "least" : "greatest", arguments.items[0],
                                    arguments.items[1]);
    }
    return (Expression){.form = form_new(translator, "false")};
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
        return read_word(translator, node, arguments);
    }
    const Definition *function = definition_use(translator, callee, DEFINITION_FUNCTION);
    if (!function || !has_count(translator, node, arguments, function->members.count)) {
        return (Expression){.form = form_new(translator, "false")};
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
