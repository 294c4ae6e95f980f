#include "read/model/builder.h"
#include "read/syntax/suffix.h"

// A list of one is just its member.
static Expr *simplify(Expr *list) {
    return list->children.count == 1 ? list->children.items[0] : list;
}

Expr *build_name(const Builder *builder, Span span) {
    Expr *name = expr_new(builder->arena, EXPR_NAME, span);
    name->text = span_string(builder->arena, span);
    name->name_span = span;
    return name;
}

// reference = (label:NAME COLON)? name:NAME;
static Expr *build_reference(const Builder *builder, const SyntaxNode *node) {
    const SyntaxNode *label = syntax_child(node, META_LK_LABEL);
    Expr *reference = build_name(builder, syntax_child(node, META_LK_NAME)->span);
    reference->label = label ? span_string(builder->arena, label->span) : NULL;
    reference->span = node->span;
    return reference;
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

// _atom = reference | literal | range | any | property | negation | not_ahead | group;
static Expr *build_atom(const Builder *builder, const SyntaxNode *node) {
    switch (node->kind) {
    case META_RK_REFERENCE:
        return build_reference(builder, node);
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
    return simplify(list);
}

// sequence = item*;
static Expr *build_sequence(const Builder *builder, const SyntaxNode *node) {
    return build_list(builder, node, EXPR_SEQUENCE, build_item);
}

// alternative = right:AT_RIGHT? sequence (CUT sequence)?;
static Expr *build_alternative(const Builder *builder, const SyntaxNode *node) {
    Expr *alternative = build_list(builder, node, EXPR_CUT, build_sequence);
    alternative->is_right_assoc |= syntax_child(node, META_LK_RIGHT) != NULL;
    return alternative;
}

// choice = alternative (BAR alternative)*;
Expr *build_choice(const Builder *builder, const SyntaxNode *node) {
    return build_list(builder, node, EXPR_CHOICE, build_alternative);
}
