#include "check/expansion/expansion.h"

#include <string.h>

#include "check/expansion/expander.h"

// The passes treat the operand of a test as a child. For all later ones a test is a leaf.
static void detach_operands(Expr *expr) {
    for (size_t i = 0; i < expr->children.count; i++) {
        detach_operands(expr->children.items[i]);
    }
    if (expr->kind == EXPR_TEST && expr->children.count > 0) {
        expr->operand = VEC_POP(&expr->children);
    }
}

void expansion_apply(Arena *arena, Grammar *grammar, Diagnostics *diagnostics) {
    if (grammar->is_expanded) {
        return;
    }
    grammar->is_expanded = true;
    Arena scratch = {0};
    Expander expander = expander_new(arena, &scratch, grammar, diagnostics);
    expand_token_forms(&expander);
    expand_captures(&expander);
    expand_literals(&expander);
    expand_node_names(&expander);
    expand_parameters(&expander);
    expand_wildcards(&expander);
    expand_labels(&expander);
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        detach_operands(grammar->declarations.items[i]->body);
    }
    arena_free(&scratch);
}

static bool is_parameter(const Declaration *rule, const char *name) {
    for (size_t i = 0; i < rule->parameters.count; i++) {
        if (strcmp(rule->parameters.items[i]->text, name) == 0) {
            return true;
        }
    }
    return false;
}

static void link_names(const Expander *expander, const Declaration *rule, Expr *expr) {
    if (expr->kind == EXPR_NAME && !is_parameter(rule, expr->text)) {
        expr->target = expander_find(expander, expr->text);
    } else if (expr->target && expr->target->is_implied) {
        expr->target = NULL;
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        link_names(expander, rule, expr->children.items[i]);
    }
}

void expansion_undo(Grammar *grammar) {
    Declarations *declarations = &grammar->declarations;
    size_t kept = 0;
    for (size_t i = 0; i < declarations->count; i++) {
        if (!declaration_is_added(declarations->items[i])) {
            declarations->items[i]->index = (uint32_t)kept;
            declarations->items[kept++] = declarations->items[i];
        }
    }
    declarations->count = kept;
    Arena scratch = {0};
    Expander expander = expander_new(&scratch, &scratch, grammar, NULL);
    for (size_t i = 0; i < kept; i++) {
        Declaration *rule = declarations->items[i];
        if (rule->written) {
            rule->body = rule->written;
            link_names(&expander, rule, rule->body);
        }
    }
    arena_free(&scratch);
}
