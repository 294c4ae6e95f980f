#include "check/renaming.h"

#include <string.h>

#include "base/ascii.h"
#include "check/solve.h"

const char *renaming_twin(const Checker *checker, const char *name) {
    char *twin = arena_copy(checker->scratch, name, strlen(name) + 1, 1);
    char *initial = twin + (name[0] == '_');
    *initial = (char)ascii_other_case(*initial);
    return twin;
}

static bool is_taken(const Checker *checker, const char *name, const Declaration *renamed) {
    const Declaration *twin = checker_find(checker, renaming_twin(checker, name));
    return checker_find(checker, name) || (twin && twin != renamed) || strcmp(name, "EOF") == 0;
}

const char *renaming_free_name(const Checker *checker, const char *wanted,
                               const Declaration *renamed) {
    const char *name = wanted;
    for (size_t number = 2; is_taken(checker, name, renamed); number++) {
        name = string_format(checker->scratch, "%s_%zu", wanted, number);
    }
    return name;
}

const char *renaming_public(const Checker *checker, const Declaration *fragment) {
    return renaming_free_name(checker, fragment->name + 1, fragment);
}

const char *renaming_other_case(const Checker *checker, const Declaration *declaration) {
    const char *wanted = checker_recase(checker, declaration->name, !declaration->is_token);
    return renaming_free_name(checker, wanted, declaration);
}

static bool suits_rule(const Expr *expr) {
    bool is_piece =
        expr->kind == EXPR_NAME && expr->text[0] == '_' && grammar_names_token(expr->text);
    bool suits = expr->kind == EXPR_NAME ? !is_piece : solve_is_compound(expr) && !expr->is_lazy;
    for (size_t i = 0; suits && i < expr->children.count; i++) {
        suits = suits_rule(expr->children.items[i]);
    }
    return suits;
}

static bool suits_token(const Expr *expr) {
    bool suits = expr->kind == EXPR_NAME ? grammar_names_token(expr->text) && !expr->label
                                         : expr->kind != EXPR_CUT;
    for (size_t i = 0; suits && i < expr->children.count; i++) {
        suits = suits_token(expr->children.items[i]);
    }
    return suits;
}

bool renaming_suits_other_case(const Declaration *declaration) {
    if (declaration->is_token) {
        return suits_rule(declaration->body) && declaration->actions.count == 0 &&
               declaration->modes.count == 0;
    }
    return suits_token(declaration->body) && !declaration->is_greedy && !declaration->is_left;
}
