// The forms of rules, where a token has them.
#include "base/span.h"
#include "check/expansion/expander.h"

static void refuse(Expander *expander, Declaration *token, Span span, const char *what) {
    Diagnostic *error = diagnostics_error(expander_break(expander, token), span,
                                          "%s can only be used in a rule", what);
    diagnostic_note(error, "`%s` begins with a capital, so it is a token, made of characters",
                    token->name);
    diagnostic_help(error, "remove it");
}

// `(?=x)` is `(?!(?!x))`.
static void negate_twice(Arena *arena, Expr *ahead) {
    ahead->kind = EXPR_NOT_AHEAD;
    ahead->children.items[0] =
        expr_wrap(arena, EXPR_NOT_AHEAD, ahead->span, ahead->children.items[0]);
}

static void visit(Expander *expander, Declaration *token, Expr *pattern) {
    for (size_t i = 0; i < pattern->children.count; i++) {
        visit(expander, token, pattern->children.items[i]);
    }
    if (pattern->kind == EXPR_TEST && pattern->test == TEST_AHEAD) {
        negate_twice(expander->arena, pattern);
    } else if (pattern->kind == EXPR_TEST) {
        const char *word = span_string(expander->scratch, pattern->span);
        refuse(expander, token, pattern->span, string_format(expander->scratch, "`%s`", word));
    } else if (pattern->kind == EXPR_NAME && pattern->children.count > 0) {
        refuse(expander, token, pattern->children.items[0]->span, "an argument");
    }
    if (pattern->node_name) {
        refuse(expander, token, pattern->node_span, "a named alternative");
    }
}

void expand_token_forms(Expander *expander) {
    Declarations declarations = expander->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        Declaration *token = declarations.items[i];
        if (!token->is_token) {
            continue;
        }
        if (token->parameters.count > 0) {
            refuse(expander, token, token->parameters.items[0]->span, "a parameter");
            token->parameters.count = 0;
        }
        visit(expander, token, token->body);
    }
}
