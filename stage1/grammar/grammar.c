#include "grammar/grammar.h"

void declaration_set_name(Declaration *declaration, const char *name, Span span) {
    declaration->name = name;
    declaration->name_span = span;
    declaration->is_fragment = name[0] == '_';
    char initial = name[declaration->is_fragment ? 1 : 0];
    declaration->is_token = initial >= 'A' && initial <= 'Z';
}

bool token_is_in_mode(const Declaration *token, uint32_t mode) {
    for (size_t i = 0; i < token->modes.count; i++) {
        if (token->modes.items[i].number == mode) {
            return true;
        }
    }
    return token->modes.count == 0 && mode == MODE_DEFAULT;
}

const Expr *token_literal(const Declaration *token) {
    const Expr *pattern = token->body;
    while (pattern->kind == EXPR_NAME && pattern->target) {
        pattern = pattern->target->body;
    }
    return pattern->kind == EXPR_LITERAL ? pattern : NULL;
}
