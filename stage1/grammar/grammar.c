#include "grammar/grammar.h"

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
