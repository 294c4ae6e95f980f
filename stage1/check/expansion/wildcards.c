// `.` and `!x` in rules become choices of tokens.
#include <string.h>

#include "base/span.h"
#include "check/expansion/expander.h"

enum {
    MAX_FRAGMENT_DEPTH = 256
};

typedef struct Wildcard {
    Expander *expander;
    Declaration *rule;
    Interner excluded; // Tokens, and the fragments that have been followed, by address.
} Wildcard;

static void refuse(const Wildcard *wildcard, const Expr *misfit) {
    Expander *expander = wildcard->expander;
    Diagnostic *error = diagnostics_error(expander_break(expander, wildcard->rule), misfit->span,
                                          "in a rule, `!` takes a token or a choice of tokens");
    diagnostic_help(error, "to take a token where `x` does not begin, write `(?!x) .`");
}

static bool is_token_of_rules(const Declaration *token) {
    return token->is_token && !token->is_fragment && !token->is_skip;
}

static void exclude(Wildcard *wildcard, const Expr *expr, size_t depth);

// What is undefined stays so: see replace.
static void exclude_name(Wildcard *wildcard, const Expr *name, size_t depth) {
    const Declaration *target = expander_target(wildcard->expander, name);
    if (!target || !interner_insert_address(&wildcard->excluded, target) || target->is_token) {
        return;
    }
    if (!target->is_fragment) {
        refuse(wildcard, name);
    } else if (depth < MAX_FRAGMENT_DEPTH) {
        exclude(wildcard, target->body, depth + 1);
    } else {
        diagnostics_error(expander_break(wildcard->expander, wildcard->rule), name->span,
                          "`!` in a rule follows fragments no deeper than the limit of %d levels",
                          MAX_FRAGMENT_DEPTH);
    }
}

// No wildcard takes the end of input, so to exclude it changes nothing.
static void exclude(Wildcard *wildcard, const Expr *expr, size_t depth) {
    if (expr->kind == EXPR_NAME) {
        exclude_name(wildcard, expr, depth);
    } else if (expr->kind == EXPR_CHOICE || expr->kind == EXPR_LABEL) {
        for (size_t i = 0; i < expr->children.count; i++) {
            exclude(wildcard, expr->children.items[i], depth + 1);
        }
    } else if (expr->kind != EXPR_TEST || expr->test != TEST_END) {
        refuse(wildcard, expr);
    }
}

static Expr *name_token(Arena *arena, Declaration *token, Span span) {
    Expr *name = expr_new(arena, EXPR_NAME, span);
    name->text = token->name;
    name->name_span = span;
    name->target = token;
    name->is_wildcard = true;
    return name;
}

// Whether the lexer ever gives a token of this kind. The actions are not resolved yet.
static bool comes_out(const Expander *expander, const Declaration *token) {
    if (!token_action(token, ACTION_MORE) && !token_action(token, ACTION_KIND)) {
        return true;
    }
    for (size_t i = 0; i < expander->symbols.declarations.count; i++) {
        const Action *action = token_action(expander->symbols.declarations.items[i], ACTION_KIND);
        if (action && strcmp(action->kind_name->text, token->name) == 0) {
            return true;
        }
    }
    return false;
}

static Exprs list_tokens(Wildcard *wildcard, Span span) {
    Expander *expander = wildcard->expander;
    Exprs tokens = {0};
    for (size_t i = 0; i < expander->symbols.declarations.count; i++) {
        Declaration *token = expander->symbols.declarations.items[i];
        if (is_token_of_rules(token) && comes_out(expander, token) &&
            interner_insert_address(&wildcard->excluded, token)) {
            Expr *name = name_token(expander->arena, token, span);
            VEC_PUSH(expander->arena, &tokens, name);
        }
    }
    return tokens;
}

// What was excluded stays as the operand, so that the checks see its names.
static void replace(Expander *expander, Declaration *rule, Expr *expr) {
    Arena scratch = {0};
    Wildcard wildcard = {expander, rule, {.arena = &scratch}};
    if (expr->kind == EXPR_NOT) {
        expr->operand = expr->children.items[0];
        exclude(&wildcard, expr->operand, 0);
    }
    expr->kind = EXPR_CHOICE;
    expr->children = (Exprs){0};
    if (!expander_has_room(expander, expander->symbols.declarations.count)) {
        expander_report_too_large(expander, rule);
    } else {
        expr->children = list_tokens(&wildcard, expr->span);
    }
    if (expr->children.count == 0) {
        Diagnostic *error = diagnostics_error(expander_break(expander, rule), expr->span,
                                              "no token is left that `%s` could take",
                                              span_brief(&scratch, expr->span));
        diagnostic_help(error, "declare the tokens that it is to take");
    }
    expr->kind = expr->children.count > 1 ? EXPR_CHOICE : EXPR_SEQUENCE;
    arena_free(&scratch);
}

static void visit(Expander *expander, Declaration *rule, Expr *expr) {
    for (size_t i = 0; i < expr->children.count; i++) {
        visit(expander, rule, expr->children.items[i]);
    }
    if (expr->is_wildcard && (expr->kind == EXPR_ANY || expr->kind == EXPR_NOT)) {
        replace(expander, rule, expr);
    }
}

void expand_wildcards(Expander *expander) {
    Declarations declarations = expander->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        visit(expander, declarations.items[i], declarations.items[i]->body);
    }
}
