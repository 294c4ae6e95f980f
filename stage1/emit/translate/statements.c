// Statements and blocks.
#include <string.h>

#include "emit/translate/translator.h"

// {member, ...}
static Value *read_members(Translator *translator, Node node, Type type) {
    Nodes nodes = node_children(translator, node, SUBSET_EV_ENTER, SUBSET_RK_EXPRESSION);
    if (type.kind != TYPE_VALUE || nodes.count != type.record->members.count) {
        translator_fail(translator, node, "braces make a value, from all of its fields");
        return expression_faulty(translator).form;
    }
    Forms members = {0};
    for (size_t i = 0; i < nodes.count; i++) {
        Type wanted = type.record->members.items[i]->type;
        Value *member = expression_read_as(translator, nodes.items[i], wanted);
        VEC_PUSH(translator->arena, &members, member);
    }
    return type_make(translator, type.record, members);
}

// Python would assign to the other one, and Java and C# refuse it.
static void check_hides_nothing(Translator *translator, Node name, const Variable *local) {
    for (size_t i = 0; i < translator->scope.count; i++) {
        if (strcmp(translator->scope.items[i]->name, local->name) == 0) {
            translator_fail(translator, name, "`%s` hides another variable", local->name);
        }
    }
}

// Type name = value;
static Variable *read_local(Translator *translator, Node node) {
    Variable *local =
        variable_new(translator, CHILD(node, NAME), CHILD(node, TYPE), "variable_name");
    if (!type_is_copied(local->type) && local->type.kind != TYPE_TABLES) {
        translator_fail(translator, node, "a local holds a number, a string or a value");
    }
    check_hides_nothing(translator, CHILD(node, NAME), local);
    Value *form = local->declaration;
    Value *value = CHILD(node, VALUE)
                       ? expression_read_as(translator, CHILD(node, VALUE), local->type)
                       : read_members(translator, CHILD(node, MEMBERS), local->type);
    value_set_string(form, "form", "local");
    value_set(form, "value", value);
    value_set_bool(form, "is_assigned", false);
    value_set_bool(form, "is_used", false);
    value_set_bool(form, "is_wide_constant", value_as_bool(value_get(value, "is_constant")));
    VEC_PUSH(translator->arena, &translator->scope, local);
    return local;
}

static Value *read_branch(Translator *translator, Node node, Value *form) {
    value_set(form, "condition", expression_read_as(translator, CHILD(node, CONDITION), bool_type));
    value_set(form, "body", block_read(translator, CHILD(node, BODY)));
    return form;
}

// if (condition) {...} else if (condition) {...} else {...}
static Value *read_if(Translator *translator, Node first) {
    Value *form = form_new(translator, "if");
    Value *branches = value_set(form, "branches", value_array(translator->arena));
    Node otherwise = NULL;
    for (Node node = first; node; node = CHILD(node, NEXT)) {
        value_push(branches, read_branch(translator, node, value_object(translator->arena)));
        otherwise = CHILD(node, OTHERWISE);
    }
    value_set(form, "otherwise",
              otherwise ? block_read(translator, otherwise) : value_array(translator->arena));
    return form;
}

// while (condition) {...}
static Value *read_while(Translator *translator, Node node) {
    Value *form = read_branch(translator, node, form_new(translator, "while"));
    if (form_is(value_get(form, "condition"), "true")) {
        value_set_string(form, "form", "forever");
    }
    return form;
}

static bool counts_up(const Translator *translator, Node loop, const Variable *counter) {
    Node condition = CHILD(loop, CONDITION);
    Node op = CHILD(condition, OP);
    return op && strcmp(node_text(translator, op), "<") == 0 && counter->type.kind == TYPE_INDEX &&
           strcmp(node_text(translator, CHILD(condition, LEFT)), counter->name) == 0 &&
           strcmp(node_text(translator, CHILD(loop, STEP)), counter->name) == 0;
}

// for (uint32_t i = value; i < end; i++) {...}
static Value *read_for(Translator *translator, Node node) {
    Variable *counter = read_local(translator, CHILD(node, COUNTER));
    Value *form = counter->declaration;
    if (!counts_up(translator, node, counter)) {
        translator_fail(translator, node, "a `for` counts an index up, by one, while it is less");
        return form;
    }
    Node end = CHILD(CHILD(node, CONDITION), RIGHT);
    const char *start = value_as_string(value_get(value_get(form, "value"), "text"));
    counter->is_fixed = true;
    value_set_string(form, "form", "for");
    value_set_bool(form, "is_from_zero", start && strcmp(start, "0") == 0);
    value_set(form, "end", expression_read_as(translator, end, counter->type));
    value_set(form, "body", block_read(translator, CHILD(node, BODY)));
    translator->scope.count--;
    return form;
}

// return value;
static Value *read_return(Translator *translator, Node node) {
    Value *form = form_new(translator, "return");
    Value *nothing = value_string(translator->arena, "");
    Type type = translator->current->type;
    Value *value =
        CHILD(node, VALUE) ? expression_read_as(translator, CHILD(node, VALUE), type) : nothing;
    Value *outcome = value_set(form, "outcome", form_new(translator, "outcome"));
    value_set(outcome, "value", value);
    value_set(outcome, "passed_call",
              value_get(value, "call") ? value_get(value, "call") : nothing);
    value_set_bool(form, "is_last", false);
    VEC_PUSH(translator->arena, &translator->returns, outcome);
    return form;
}

static Value *read_assignment(Translator *translator, Node node, Expression target) {
    const char *op = node_text(translator, CHILD(node, OP));
    bool sets_item = form_is(target.form, "item");
    if (!target.is_place || !type_is_copied(target.type)) {
        translator_fail(translator, node, "this may not be assigned to");
    } else if (strcmp(op, "=") != 0 && (sets_item || !type_is_number(target.type))) {
        translator_fail(translator, node, "only a number in a local or a field takes `%s`", op);
    }
    if (target.variable) {
        value_set_bool(target.variable->declaration, "is_assigned", true);
    }
    Value *form = sets_item ? target.form : form_new(translator, op);
    if (sets_item) {
        value_set_string(form, "form", "set_item");
    } else {
        value_set(form, "target", target.form);
    }
    if (CHILD(node, VALUE)) {
        value_set(form, "value", expression_read_as(translator, CHILD(node, VALUE), target.type));
    }
    return form;
}

// A call, an assignment, `++` or `--`.
static Value *read_effect(Translator *translator, Node node) {
    Expression target = expression_read(translator, CHILD(node, TARGET));
    if (CHILD(node, OP)) {
        return read_assignment(translator, node, target);
    }
    if (!CHILD(CHILD(node, TARGET), CALLEE)) {
        translator_fail(translator, node, "this has no effect");
    }
    if (value_get(target.form, "array")) {
        return target.form;
    }
    Value *form = form_new(translator, "call_statement");
    value_set(form, "call", target.form);
    return form;
}

// Returns NULL for a statement that other targets have no use for.
static Value *read_statement(Translator *translator, Node node) {
    switch (node->kind) {
    case SUBSET_RK_LOCAL: {
        const Variable *local = read_local(translator, node);
        return local->type.kind == TYPE_TABLES ? NULL : local->declaration;
    }
    case SUBSET_RK_IF:
        return read_if(translator, node);
    case SUBSET_RK_WHILE:
        return read_while(translator, node);
    case SUBSET_RK_FOR:
        return read_for(translator, node);
    case SUBSET_RK_RETURN:
        return read_return(translator, node);
    case SUBSET_RK_JUMP:
        return form_new(translator, node_text(translator, subset_node_first_child(node)));
    default:
        return read_effect(translator, node);
    }
}

// C++ cannot make a value without a local. Where the next statement only passes that on, and
// nothing else uses it, the local is left out.
static void inline_value(Value *block, const Variable *local) {
    for (size_t i = 1; i < block->items.count && local->uses == 1; i++) {
        Value *made = value_get(local->declaration, "value");
        Value *next = block->items.items[i];
        Value *user = form_is(next, "return") ? value_get(next, "outcome") : next;
        if (block->items.items[i - 1] == local->declaration && form_is(made, "make") &&
            value_get(user, "value") == local->form) {
            value_set(user, "value", made);
            memmove(&block->items.items[i - 1], &block->items.items[i],
                    (block->items.count - i) * sizeof *block->items.items);
            block->items.count--;
        }
    }
}

Value *block_read(Translator *translator, Node block) {
    Value *statements = value_array(translator->arena);
    size_t outer_count = translator->scope.count;
    for (Walk walk = walk_start(translator, block); walk.node; walk = walk_next(translator, walk)) {
        if (walk.comment) {
            Value *comment = value_push(statements, form_new(translator, "comment"));
            value_set_string(comment, "comment", walk.comment);
        }
        Value *statement = read_statement(translator, walk.node);
        if (statement) {
            value_push(statements, statement);
        }
    }
    while (translator->scope.count > outer_count) {
        inline_value(statements, VEC_POP(&translator->scope));
    }
    return statements;
}
