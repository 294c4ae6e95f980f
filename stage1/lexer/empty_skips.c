#include "lexer/empty_skips.h"

// Whatever comes next, so not by way of a lookahead.
static bool is_always_empty(const Expr *pattern) {
    if (pattern->kind == EXPR_NAME) {
        return is_always_empty(pattern->target->body);
    }
    if (pattern->kind == EXPR_REPEAT) {
        return pattern->min == 0 || is_always_empty(pattern->children.items[0]);
    }
    bool is_choice = pattern->kind == EXPR_CHOICE;
    if (!is_choice && pattern->kind != EXPR_SEQUENCE) {
        return false;
    }
    for (size_t i = 0; i < pattern->children.count; i++) {
        if (is_always_empty(pattern->children.items[i]) == is_choice) {
            return is_choice;
        }
    }
    return !is_choice;
}

static bool is_candidate(const Declaration *token) {
    return token->body->follows_antlr && token->is_skip && token_changes_modes(token) &&
           is_always_empty(token->body);
}

static bool has_candidate(Declarations tokens, uint32_t mode) {
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        if (token_is_in_mode(tokens.items[kind], mode) && is_candidate(tokens.items[kind])) {
            return true;
        }
    }
    return false;
}

// A run of such tokens must end. So each either goes to a mode that has none, or only pops, and is
// not of the default mode. The engine stops the run where another mode is at the bottom.
static bool makes_progress(Declarations tokens, const Declaration *token) {
    const Action *entering = NULL;
    bool has_entered = false;
    for (size_t i = 0; i < token->actions.count; i++) {
        const Action *action = &token->actions.items[i];
        if (action->kind == ACTION_PUSH || action->kind == ACTION_MODE) {
            entering = action;
            has_entered = true;
        } else if (action->kind == ACTION_POP) {
            entering = NULL;
        }
    }
    if (has_entered) {
        return entering && !has_candidate(tokens, entering->mode.number);
    }
    return !token_is_in_mode(token, MODE_DEFAULT);
}

static uint32_t find_in(Numbers lexicon, Declarations tokens) {
    for (size_t i = 0; i < lexicon.count; i++) {
        const Declaration *token = tokens.items[lexicon.items[i]];
        if (is_candidate(token) && makes_progress(tokens, token)) {
            return token->kind;
        }
    }
    return 0;
}

Numbers empty_skips_find(Arena *arena, Lexicons lexicons, Declarations tokens) {
    Numbers kinds = {0};
    for (size_t i = 0; i < lexicons.count; i++) {
        numbers_push(arena, &kinds, find_in(lexicons.items[i], tokens));
    }
    return kinds;
}
