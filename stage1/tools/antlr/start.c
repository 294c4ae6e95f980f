// ANTLR leaves the choice of the start rule to the caller, and the model has it first.
#include <string.h>

#include "base/spelling.h"
#include "tools/antlr/converter.h"

static void collect_names(Interner *names, const Expr *expr, const char *except) {
    if (expr->kind == EXPR_NAME && strcmp(expr->text, except) != 0) {
        interner_add_string(names, expr->text, NULL);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        collect_names(names, expr->children.items[i], except);
    }
}

static bool has_end_of_input(const Expr *expr) {
    for (size_t i = 0; i < expr->children.count; i++) {
        if (has_end_of_input(expr->children.items[i])) {
            return true;
        }
    }
    return expr->kind == EXPR_NAME && strcmp(expr->text, "EOF") == 0;
}

// The first rule that has `EOF` and that no other uses, or else the first. NULL if there is none.
static G4Rule *guess_start(const Converter *converter) {
    Interner used = {.arena = converter->arena};
    for (size_t i = 0; i < converter->rules.count; i++) {
        const Declaration *user = converter->rules.items[i]->declaration;
        collect_names(&used, user->body, user->name);
    }
    G4Rule *first = NULL;
    for (size_t i = 0; i < converter->rules.count; i++) {
        const Declaration *rule = converter->rules.items[i]->declaration;
        if (!rule->is_token && has_end_of_input(rule->body) &&
            interner_find_string(&used, rule->name) == INTERNER_ABSENT) {
            return converter->rules.items[i];
        }
        first = first || rule->is_token ? first : converter->rules.items[i];
    }
    return first;
}

static G4Rule *find_start(const Converter *converter, const char *name) {
    Source spelling = {.text = name, .length = strlen(name)};
    G4Rule *rule = g4_find(converter, g4_spell_name(converter, (Span){&spelling, 0, strlen(name)}));
    if (rule && !rule->declaration->is_token) {
        return rule;
    }
    Diagnostic *error = diagnostics_error(
        converter->diagnostics, converter->files.items[0]->syntax.root->first->span,
        "the grammar has no parser rule `%s` to start from", name);
    Speller speller = {.word = name};
    for (size_t i = 0; i < converter->rules.count; i++) {
        if (!converter->rules.items[i]->declaration->is_token) {
            speller_consider(&speller, converter->rules.items[i]->declaration->name);
        }
    }
    if (speller.best) {
        diagnostic_help(error, "did you mean `%s`?", speller.best);
    }
    return NULL;
}

static bool has_whole_token(const Converter *converter) {
    for (size_t i = 0; i < converter->rules.count; i++) {
        if (!converter->rules.items[i]->declaration->is_fragment) {
            return true;
        }
    }
    return false;
}

// A lexer grammar by itself gets `tokens = .*;`.
static void add_token_list(Converter *converter) {
    Span span = converter->files.items[0]->syntax.root->first->span;
    if (!has_whole_token(converter)) {
        diagnostics_error(converter->diagnostics, span,
                          "the grammar has no parser rule, and no lexer rule that is no fragment");
        return;
    }
    G4Rule *rule = g4_declare(converter, "tokens", span);
    Expr *any = expr_new(converter->arena, EXPR_ANY, span);
    rule->declaration->body = expr_wrap(converter->arena, EXPR_REPEAT, span, any);
    rule->declaration->body->max = REPEAT_UNBOUNDED;
    g4_insert_rule(converter, 0, rule);
}

static void move_to_front(G4Rules rules, G4Rule *rule) {
    size_t index = 0;
    while (rules.items[index] != rule) {
        index++;
    }
    for (; index > 0; index--) {
        rules.items[index] = rules.items[index - 1];
    }
    rules.items[0] = rule;
}

void g4_choose_start(Converter *converter, const char *name) {
    G4Rule *start = name ? find_start(converter, name) : guess_start(converter);
    if (start) {
        move_to_front(converter->rules, start);
    } else if (!name) {
        add_token_list(converter);
    }
}
