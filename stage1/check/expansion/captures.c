// A label in a token is a capture if some `$name` has its name. Any other is left to be refused.
#include "check/expansion/expander.h"

static void gather_names(Expander *expander, Declaration *owner, const Expr *expr,
                         Interner *names) {
    if (expr->kind == EXPR_BACKREFERENCE && owner->is_token) {
        interner_add_string(names, expr->text, NULL);
    } else if (expr->kind == EXPR_BACKREFERENCE) {
        Diagnostic *error = diagnostics_error(expander_break(expander, owner), expr->span,
                                              "`$%s` can only be used in a token", expr->text);
        diagnostic_help(error, "name a token here, and compare the two texts after parsing");
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        gather_names(expander, owner, expr->children.items[i], names);
    }
}

static void make_capture(Arena *arena, Expr *labelled) {
    if (labelled->kind == EXPR_NAME) {
        Expr *name = arena_copy(arena, labelled, 1, sizeof *labelled);
        name->span = name->name_span;
        name->label = NULL;
        labelled->children = (Exprs){0};
        VEC_PUSH(arena, &labelled->children, name);
    }
    labelled->kind = EXPR_CAPTURE;
    labelled->text = labelled->label;
    labelled->label = NULL;
    labelled->ignores_case = false;
}

static void make_captures(Arena *arena, Expr *pattern, const Interner *names) {
    for (size_t i = 0; i < pattern->children.count; i++) {
        make_captures(arena, pattern->children.items[i], names);
    }
    if (pattern->label && interner_find_string(names, pattern->label) != INTERNER_ABSENT) {
        make_capture(arena, pattern);
    }
}

void expand_captures(Expander *expander) {
    Declarations declarations = expander->grammar->declarations;
    Interner names = {.arena = expander->scratch};
    for (size_t i = 0; i < declarations.count; i++) {
        gather_names(expander, declarations.items[i], declarations.items[i]->body, &names);
    }
    for (size_t i = 0; i < declarations.count && names.keys.count > 0; i++) {
        if (declarations.items[i]->is_token) {
            make_captures(expander->arena, declarations.items[i]->body, &names);
        }
    }
}
