#include "grammar/grammar.h"

#include "base/ascii.h"

bool grammar_names_token(const char *name) {
    return ascii_is_upper(name[name[0] == '_' ? 1 : 0]);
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

static bool has_name(const Expr *alternative) {
    bool is_found = alternative->node != NULL;
    for (size_t i = 0;
         !is_found && alternative->kind == EXPR_CHOICE && i < alternative->children.count; i++) {
        is_found = has_name(alternative->children.items[i]);
    }
    return is_found;
}

bool rule_has_named_alternatives(const Declaration *rule) {
    return has_name(rule->body);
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
    return token->is_indentation || (token->modes.count == 0 && mode == MODE_DEFAULT);
}

Numbers token_modes(Arena *arena, const Declaration *token) {
    Numbers modes = {0};
    for (size_t i = 0; i < token->modes.count; i++) {
        numbers_push(arena, &modes, token->modes.items[i].number);
    }
    if (modes.count == 0) {
        numbers_push(arena, &modes, MODE_DEFAULT);
    }
    return modes;
}

const Action *token_action(const Declaration *token, ActionKind kind) {
    for (size_t i = 0; i < token->actions.count; i++) {
        if (token->actions.items[i].kind == kind) {
            return &token->actions.items[i];
        }
    }
    return NULL;
}

bool token_is_listed(Exprs list, const Declaration *token) {
    for (size_t i = 0; i < list.count; i++) {
        if (list.items[i]->target == token) {
            return true;
        }
    }
    return false;
}

bool token_changes_modes(const Declaration *token) {
    return token_action(token, ACTION_PUSH) || token_action(token, ACTION_POP) ||
           token_action(token, ACTION_MODE);
}

const Declaration *token_shown_as(const Declaration *token) {
    const Action *action = token_action(token, ACTION_KIND);
    return action && action->kind_name->target ? action->kind_name->target : token;
}

const char *action_name(ActionKind kind) {
    static const char *const names[] = {
        [ACTION_SKIP] = "skip", [ACTION_PUSH] = "push", [ACTION_POP] = "pop",
        [ACTION_MODE] = "mode", [ACTION_KIND] = "kind", [ACTION_MORE] = "more",
    };
    return names[kind];
}

const Expr *token_literal(const Declaration *token) {
    const Expr *pattern = token->body;
    while (pattern->kind == EXPR_NAME && pattern->target) {
        pattern = pattern->target->body;
    }
    return pattern->kind == EXPR_LITERAL ? pattern : NULL;
}

bool grammar_offers_cut(const Expr *expr) {
    for (size_t i = 0; expr->kind == EXPR_CHOICE && i < expr->children.count; i++) {
        if (grammar_offers_cut(expr->children.items[i])) {
            return true;
        }
    }
    return expr->target ? expr->target->offers_cut : expr->kind == EXPR_CUT;
}

bool rule_is_fragment_with_arguments(const Declaration *rule) {
    return rule->is_fragment && rule->origin && rule->origin->parameters.count > 0;
}
