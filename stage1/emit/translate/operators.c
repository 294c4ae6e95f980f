// Operators and casts. Where languages differ on precedence, the source must have parentheses.
#include <string.h>

#include "emit/translate/translator.h"

// Whether the operand is a binary operation with no parentheses.
static Node bare_operator(Node operand) {
    Node op = CHILD(operand, OP);
    return op && CHILD(operand, LEFT) && op->kind != SUBSET_TK_LBRACK ? op : NULL;
}

static bool is_on_bits(Node op) {
    return op->kind == SUBSET_TK_AMPERSAND || op->kind == SUBSET_TK_BAR ||
           op->kind == SUBSET_TK_SHIFT;
}

static void check_operand(Translator *translator, Node op, Node operand) {
    Node inner = bare_operator(operand);
    bool are_comparisons = inner && op->kind == SUBSET_TK_COMPARISON && inner->kind == op->kind;
    if (CHILD(operand, CAST) && CHILD(CHILD(operand, RIGHT), INNER)) {
        translator_fail(translator, operand, "this cast needs a local of its own");
    } else if (inner && (is_on_bits(op) || is_on_bits(inner) || are_comparisons)) {
        translator_fail(translator, operand, "this needs parentheses");
    }
}

// The source's parentheses stay.
static Value *as_operand(const Translator *translator, Node node, Value *form) {
    if (!CHILD(node, INNER)) {
        return form;
    }
    Value *group = form_new(translator, "group");
    value_set(group, "operand", form);
    return group;
}

static Expression pair(Translator *translator, const char *name, const Node nodes[2],
                       const Expression operands[2], Type type) {
    static const char *const sides[] = {"left", "right"};
    Value *form = form_new(translator, name);
    for (size_t i = 0; i < 2; i++) {
        Expression operand = operands[i];
        operand.form = as_operand(translator, nodes[i], operand.form);
        value_set(form, sides[i], expression_converted(translator, nodes[i], operand, type));
    }
    return (Expression){.form = form,
                        .type = type,
                        .is_literal = operands[0].is_literal && operands[1].is_literal,
                        .is_constant = operands[0].is_constant && operands[1].is_constant};
}

static Type wider_type(const Expression operands[2]) {
    bool is_wide = operands[0].type.kind == TYPE_OFFSET || operands[1].type.kind == TYPE_OFFSET;
    return is_wide ? offset_type : index_type;
}

Expression operation_on_numbers(Translator *translator, const char *form, Node left, Node right) {
    Node nodes[] = {left, right};
    Expression operands[2] = {expression_read(translator, left)};
    operands[1] = expression_read(translator, right);
    return pair(translator, form, nodes, operands, wider_type(operands));
}

// A comparison of an array's count with 0 has forms of its own.
static Value *emptiness_test(const char *op, Value *comparison) {
    Value *count = value_get(comparison, "left");
    const char *bound = value_as_string(value_get(value_get(comparison, "right"), "text"));
    bool is_equal = strcmp(op, "==") == 0;
    if (!form_is(count, "count") || !bound || strcmp(bound, "0") != 0 ||
        (!is_equal && strcmp(op, ">") != 0)) {
        return comparison;
    }
    value_set_string(count, "form", is_equal ? "is_empty" : "has_items");
    return count;
}

static Expression read_comparison(Translator *translator, const char *op, const Node nodes[2]) {
    Expression operands[2] = {expression_read(translator, nodes[0])};
    operands[1] = expression_read(translator, nodes[1]);
    bool is_of_truths = operands[0].type.kind == TYPE_BOOL;
    Type type = is_of_truths ? bool_type : wider_type(operands);
    Expression comparison = pair(translator, op, nodes, operands, type);
    return (Expression){.form = emptiness_test(op, comparison.form), .type = bool_type};
}

static Expression read_binary(Translator *translator, Node op, const Node nodes[2]) {
    const char *name = node_text(translator, op);
    check_operand(translator, op, nodes[0]);
    check_operand(translator, op, nodes[1]);
    if (op->kind == SUBSET_TK_COMPARISON) {
        return read_comparison(translator, name, nodes);
    }
    if (op->kind == SUBSET_TK_AND || op->kind == SUBSET_TK_OR) {
        Expression operands[2] = {expression_read(translator, nodes[0])};
        operands[1] = expression_read(translator, nodes[1]);
        return pair(translator, name, nodes, operands, bool_type);
    }
    Expression result = operation_on_numbers(translator, name, nodes[0], nodes[1]);
    if (is_on_bits(op) && result.type.kind == TYPE_OFFSET) {
        translator_fail(translator, op, "not every target has this operator for 64 bits");
    }
    return result;
}

// (uint32_t)right. The other way needs no cast.
static Expression read_cast(Translator *translator, Node node) {
    if (strcmp(node_text(translator, CHILD(node, CAST)), "uint32_t") != 0) {
        translator_fail(translator, node, "the only cast is that to `uint32_t`");
    }
    Value *form = form_new(translator, "narrow");
    value_set(form, "operand", expression_read_as(translator, CHILD(node, RIGHT), offset_type));
    return (Expression){.form = form, .type = index_type};
}

// A call's argument takes `&` itself.
static Expression read_unary(Translator *translator, Node node) {
    if (CHILD(node, OP)->kind != SUBSET_TK_BANG) {
        translator_fail(translator, node, "a pointer is made only to be passed to a function");
    }
    Node operand = CHILD(node, RIGHT);
    Value *form = form_new(translator, "!");
    Value *truth = expression_read_as(translator, operand, bool_type);
    value_set(form, "operand", as_operand(translator, operand, truth));
    return (Expression){.form = form, .type = bool_type};
}

Expression operation_read(Translator *translator, Node node) {
    if (CHILD(node, CAST)) {
        return read_cast(translator, node);
    }
    if (!CHILD(node, LEFT)) {
        return read_unary(translator, node);
    }
    return read_binary(translator, CHILD(node, OP),
                       (Node[]){CHILD(node, LEFT), CHILD(node, RIGHT)});
}
