// The body of a declaration, from its `choice` down to its atoms.
#include "read/model/builder.h"
#include "read/syntax/suffix.h"

Expr *build_name(const Builder *builder, Span span) {
    Expr *name = expr_new(builder->arena, EXPR_NAME, span);
    name->text = span_string(builder->arena, span);
    name->name_span = span;
    return name;
}

static Expr *build_atom(const Builder *builder, const SyntaxNode *node);

// reference = name:NAME | name:NAME_LANGLE argument:choice (COMMA argument:choice)* RANGLE;
static Expr *build_reference(const Builder *builder, const SyntaxNode *node) {
    Expr *reference = build_name(builder, syntax_child(node, META_LK_NAME)->span);
    reference->span = node->span;
    SYNTAX_EACH(child, node) {
        if (child->label == META_LK_ARGUMENT) {
            Expr *argument = build_choice(builder, child);
            VEC_PUSH(builder->arena, &reference->children, argument);
        }
    }
    return reference;
}

// labelled = label:NAME COLON _atom;
static Expr *build_labelled(const Builder *builder, const SyntaxNode *node) {
    Expr *labelled = build_atom(builder, node->last);
    if (!syntax_is_rule(node->last, META_RK_REFERENCE)) {
        labelled = expr_wrap(builder->arena, EXPR_LABEL, node->span, labelled);
        labelled->name_span = node->last->span;
    }
    labelled->label = span_string(builder->arena, node->first->span);
    labelled->span = node->span;
    return labelled;
}

// backreference = DOLLAR_NAME;
static Expr *build_backreference(const Builder *builder, const SyntaxNode *node) {
    Expr *backreference = expr_new(builder->arena, EXPR_BACKREFERENCE, node->span);
    backreference->text = span_string(builder->arena, span_trim(node->span, 1, 0));
    return backreference;
}

// gap = AT_ADJACENT | AT_NEWLINE | AT_SAMELINE;
static Expr *build_gap(const Builder *builder, const SyntaxNode *node) {
    Expr *gap = expr_new(builder->arena, EXPR_TEST, node->span);
    if (node->first->kind == META_TK_AT_ADJACENT) {
        gap->test = TEST_ADJACENT;
    } else {
        gap->test = node->first->kind == META_TK_AT_NEWLINE ? TEST_NEWLINE : TEST_SAMELINE;
    }
    return gap;
}

// property = PROPERTY;
static Expr *build_property(const Builder *builder, const SyntaxNode *node) {
    Expr *property = expr_new(builder->arena, EXPR_PROPERTY, node->span);
    property->text = span_string(builder->arena, span_trim(node->span, sizeof "\\p{" - 1, 1));
    return property;
}

static Expr *build_body(const Builder *builder, const SyntaxNode *node) {
    Expr *body = build_choice(builder, syntax_child(node, META_LK_BODY));
    if (suffix_is_on(node)) {
        expr_ignore_case(body);
    }
    return body;
}

// _atom = reference | labelled | literal | range | any | property | negation | ahead | not_ahead
//       | gap | group | backreference;
static Expr *build_atom(const Builder *builder, const SyntaxNode *node) {
    switch (node->kind) {
    case META_RK_REFERENCE:
        return build_reference(builder, node);
    case META_RK_LABELLED:
        return build_labelled(builder, node);
    case META_RK_LITERAL:
        return build_literal(builder, node->span);
    case META_RK_RANGE:
        return build_range(builder, node);
    case META_RK_ANY:
        return expr_new(builder->arena, EXPR_ANY, node->span);
    case META_RK_PROPERTY:
        return build_property(builder, node);
    case META_RK_NEGATION:
        return expr_wrap(builder->arena, EXPR_NOT, node->span, build_atom(builder, node->last));
    case META_RK_BACKREFERENCE:
        return build_backreference(builder, node);
    case META_RK_GAP:
        return build_gap(builder, node);
    case META_RK_AHEAD:
        return expr_wrap(builder->arena, EXPR_TEST, node->span, build_body(builder, node));
    case META_RK_NOT_AHEAD:
        return expr_wrap(builder->arena, EXPR_NOT_AHEAD, node->span, build_body(builder, node));
    default:
        return build_body(builder, node);
    }
}

// item = _atom quantifier?;
static Expr *build_item(const Builder *builder, const SyntaxNode *node) {
    Expr *atom = build_atom(builder, node->first);
    if (!syntax_is_rule(node->last, META_RK_QUANTIFIER)) {
        return atom;
    }
    Expr *repeat = expr_wrap(builder->arena, EXPR_REPEAT, node->span, atom);
    build_repeat(builder, node->last, repeat);
    return repeat;
}

typedef Expr *BuildMember(const Builder *builder, const SyntaxNode *node);

static Expr *build_list(const Builder *builder, const SyntaxNode *node, ExprKind kind,
                        BuildMember *build_member) {
    Expr *list = expr_new(builder->arena, kind, node->span);
    SYNTAX_EACH(child, node) {
        if (!child->is_token) {
            Expr *member = build_member(builder, child);
            VEC_PUSH(builder->arena, &list->children, member);
        }
    }
    return expr_simplify(list);
}

// sequence = item*;
static Expr *build_sequence(const Builder *builder, const SyntaxNode *node) {
    return build_list(builder, node, EXPR_SEQUENCE, build_item);
}

// The name must not be taken for that of a group's own alternative, nor the group for a whole body.
static Expr *with_node_name(const Builder *builder, Expr *alternative, Span hash_name) {
    if (alternative->node_name || alternative->kind == EXPR_CHOICE) {
        bool is_right_assoc = alternative->is_right_assoc;
        alternative->is_right_assoc = false;
        alternative = expr_wrap(builder->arena, EXPR_SEQUENCE, alternative->span, alternative);
        alternative->is_right_assoc = is_right_assoc;
    }
    alternative->node_span = span_trim(hash_name, 1, 0);
    alternative->node_name = span_string(builder->arena, alternative->node_span);
    return alternative;
}

// alternative = right:AT_RIGHT? sequence (CUT sequence)? node:HASH_NAME?;
static Expr *build_alternative(const Builder *builder, const SyntaxNode *node) {
    Expr *alternative = build_list(builder, node, EXPR_CUT, build_sequence);
    alternative->is_right_assoc |= syntax_child(node, META_LK_RIGHT) != NULL;
    const SyntaxNode *name = syntax_child(node, META_LK_NODE);
    return name ? with_node_name(builder, alternative, name->span) : alternative;
}

// choice = alternative (BAR alternative)*;
Expr *build_choice(const Builder *builder, const SyntaxNode *node) {
    return build_list(builder, node, EXPR_CHOICE, build_alternative);
}
