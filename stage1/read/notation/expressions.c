// The body of a production, from its `expression` down to its atoms.
#include <string.h>

#include "read/notation/reader.h"

static Expr *read_atom(const NotationReader *reader, const Node *node);

static const Node *child(const Node *node, size_t index) {
    return node->children.items[index];
}

// A token's text, less that many bytes at its start and one at its end.
static const char *inner_text(const NotationReader *reader, const Node *token, size_t opening) {
    return span_string(reader->arena, span_trim(token->span, opening, 1));
}

static Expr *text_node(const NotationReader *reader, ExprKind kind, Span span, const char *text) {
    Expr *expr = expr_new(reader->arena, kind, span);
    expr->text = text;
    expr->name_span = span;
    return expr;
}

const char *notation_read_comment(const NotationReader *reader, const Node *comment) {
    size_t opening = strlen("//") + strspn(comment->text + strlen("//"), " \t");
    return span_string(reader->arena, span_trim_blanks(span_trim(comment->span, opening, 0)));
}

// member = NAME | (TERMINAL | UNICODE) (DASH (TERMINAL | UNICODE))?
static Expr *read_member(const NotationReader *reader, const Node *member) {
    return member->children.count == 1
               ? read_atom(reader, child(member, 0))
               : notation_read_range(reader, child(member, 0), child(member, 2));
}

// charset = LBRACK member+ RBRACK
static Expr *read_charset(const NotationReader *reader, const Node *node) {
    Expr *charset = expr_new(reader->arena, EXPR_CHARSET, node->span);
    for (size_t i = 1; i + 1 < node->children.count; i++) {
        Expr *member = read_member(reader, child(node, i));
        VEC_PUSH(reader->arena, &charset->children, member);
    }
    return charset;
}

static Expr *read_atom(const NotationReader *reader, const Node *node) {
    if (node->rule == NOTATION_RK_GROUP) {
        return notation_read_expression(reader, child(node, 1));
    }
    if (node->rule == NOTATION_RK_NEGATION) {
        return expr_wrap(reader->arena, EXPR_NOT, node->span, read_atom(reader, child(node, 1)));
    }
    if (node->rule == NOTATION_RK_CHARSET) {
        return read_charset(reader, node);
    }
    if (node->token == NOTATION_TK_PROSE) {
        return text_node(reader, EXPR_PROSE, node->span, inner_text(reader, node, 1));
    }
    return node->token == NOTATION_TK_NAME ? text_node(reader, EXPR_NAME, node->span, node->text)
                                           : notation_read_literal(reader, node);
}

// Wraps the expression in a suffix or a footnote, whose text begins after `opener`.
static Expr *annotate(const NotationReader *reader, ExprKind kind, Expr *expr, const Node *token,
                      const char *opener) {
    const char *text = inner_text(reader, token, strcspn(token->text, opener) + 1);
    Expr *annotated = text_node(reader, kind, token->span, text);
    annotated->span.start = expr->span.start;
    VEC_PUSH(reader->arena, &annotated->children, expr);
    return annotated;
}

// item = BANG? _atom _quantifier? SUFFIX? FOOTNOTE?
static Expr *read_item(const NotationReader *reader, const Node *item) {
    const Node *suffix = notation_token(item, NOTATION_TK_SUFFIX);
    const Node *footnote = notation_token(item, NOTATION_TK_FOOTNOTE);
    size_t atom_index = notation_token(item, NOTATION_TK_BANG) ? 1 : 0;
    size_t last_index = item->children.count - 1 - (suffix != NULL) - (footnote != NULL);
    Span span = span_through(child(item, atom_index)->span, child(item, last_index)->span);
    Expr *expr = read_atom(reader, child(item, atom_index));
    if (last_index > atom_index) {
        expr = expr_wrap(reader->arena, EXPR_REPEAT, span, expr);
        notation_read_quantifier(reader, child(item, last_index), expr);
    }
    span.start = item->span.start;
    expr = atom_index > 0 ? expr_wrap(reader->arena, EXPR_NOT_AHEAD, span, expr) : expr;
    expr = suffix ? annotate(reader, EXPR_SUFFIX, expr, suffix, "_") : expr;
    if (footnote) {
        expr = annotate(reader, EXPR_FOOTNOTE, expr, footnote, "^");
        expr->note = markdown_footnote(reader->markdown, expr->text);
    }
    return expr;
}

static Expr *read_item_or_layout(const NotationReader *reader, const Node *node) {
    if (node->token == NOTATION_TK_BREAK) {
        return text_node(reader, EXPR_BREAK, node->span, node->text + 1);
    }
    if (node->token == NOTATION_TK_COMMENT) {
        return text_node(reader, EXPR_COMMENT, node->span, notation_read_comment(reader, node));
    }
    return read_item(reader, node);
}

// sequence = _layout* (item (item | _layout)* cut? | cut)
static Expr *read_sequence(const NotationReader *reader, const Node *node) {
    const Node *last = VEC_LAST(&node->children);
    bool has_cut = last->rule == NOTATION_RK_CUT;
    Expr *sequence = expr_new(reader->arena, EXPR_SEQUENCE, node->span);
    for (size_t i = 0; i < node->children.count - has_cut; i++) {
        Expr *item = read_item_or_layout(reader, child(node, i));
        VEC_PUSH(reader->arena, &sequence->children, item);
    }
    if (!has_cut) {
        return expr_simplify(sequence);
    }
    sequence->span.end = last->span.start;
    Expr *cut = expr_wrap(reader->arena, EXPR_CUT, node->span, expr_simplify(sequence));
    Expr *rest = read_sequence(reader, child(last, 1));
    VEC_PUSH(reader->arena, &cut->children, rest);
    return cut;
}

// expression = sequence (PIPE sequence)*
Expr *notation_read_expression(const NotationReader *reader, const Node *expression) {
    Expr *choice = expr_new(reader->arena, EXPR_CHOICE, expression->span);
    for (size_t i = 0; i < expression->children.count; i += 2) {
        Expr *alternative = read_sequence(reader, child(expression, i));
        VEC_PUSH(reader->arena, &choice->children, alternative);
    }
    return expr_simplify(choice);
}
