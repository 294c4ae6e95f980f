// layout = AT_LAYOUT LPAREN token COMMA indent:NAME COMMA dedent:NAME
//          (COMMA brackets)* RPAREN SEMI;
#include "read/model/builder.h"

// token = NAME | STRING | CHARACTER;
static Expr *build_token(const Builder *builder, const SyntaxNode *node) {
    Span span = node->first->span;
    bool is_name = node->first->kind == META_TK_NAME;
    return is_name ? build_name(builder, span) : build_literal(builder, span);
}

void build_token_list(const Builder *builder, const SyntaxNode *node, Exprs *list) {
    SYNTAX_EACH(child, node) {
        if (syntax_is_rule(child, META_RK_TOKEN)) {
            Expr *token = build_token(builder, child);
            VEC_PUSH(builder->arena, list, token);
        }
    }
}

static Declaration *declare(const Builder *builder, Span name, Grammar *grammar) {
    Declaration *token = ARENA_NEW(builder->arena, Declaration);
    declaration_set_name(token, span_string(builder->arena, name), name);
    token->span = name;
    token->body = expr_new(builder->arena, EXPR_SEQUENCE, name);
    token->is_indentation = true;
    token->is_extended = builder->syntax->is_extended;
    if (!token->is_token || token->is_fragment) {
        Diagnostic *error = diagnostics_error(
            builder->diagnostics, name, "`@layout` declares a token here, but `%s` names a %s",
            token->name, token->is_token ? "fragment" : "rule");
        diagnostic_help(error, "begin the name with a capital letter");
        token->is_broken = true;
        grammar->is_incomplete = true;
    }
    VEC_PUSH(builder->arena, &grammar->declarations, token);
    return token;
}

void build_layout(const Builder *builder, const SyntaxNode *node, Grammar *grammar) {
    if (grammar->layout) {
        Diagnostic *error = diagnostics_error(builder->diagnostics, node->first->span,
                                              "a grammar can have only one `@layout`");
        diagnostic_note_at(error, grammar->layout->span, "the first is here");
        diagnostic_help(error, "keep one line, and list all the brackets in it");
        grammar->is_incomplete = true;
        return;
    }
    Layout *layout = grammar->layout = ARENA_NEW(builder->arena, Layout);
    layout->span = node->first->span;
    layout->indent = declare(builder, syntax_child(node, META_LK_INDENT)->span, grammar);
    layout->dedent = declare(builder, syntax_child(node, META_LK_DEDENT)->span, grammar);
    layout->indent->description = "A line is indented further. It has no width.";
    layout->dedent->description = "An indented block has ended. It has no width.";
    SYNTAX_EACH(child, node) {
        if (syntax_is_rule(child, META_RK_TOKEN)) {
            layout->newline = build_token(builder, child);
        } else if (syntax_is_rule(child, META_RK_BRACKETS)) {
            build_token_list(builder, child, &layout->brackets);
        }
    }
}
