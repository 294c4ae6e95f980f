#include "grammar/grammar.h"

bool grammar_names_token(const char *name) {
    char initial = name[name[0] == '_' ? 1 : 0];
    return initial >= 'A' && initial <= 'Z';
}

void declaration_set_name(Declaration *declaration, const char *name, Span span) {
    declaration->name = name;
    declaration->name_span = span;
    declaration->is_fragment = name[0] == '_';
    declaration->is_token = grammar_names_token(name);
}

bool rule_is_entry_point(const Declaration *rule) {
    return !rule->is_token && !rule->is_fragment && rule->parameters.count == 0 &&
           !declaration_is_added(rule);
}

bool rule_has_named_alternatives(const Declaration *rule) {
    Exprs alternatives = expr_alternatives(&rule->body);
    for (size_t i = 0; i < alternatives.count; i++) {
        if (alternatives.items[i]->node) {
            return true;
        }
    }
    return false;
}

bool declaration_is_added(const Declaration *declaration) {
    return declaration->origin || declaration->is_implied;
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
