#include "check/expansion/expander.h"

enum {
    MAX_ADDED_NODES = 1000000
};

static void add_name(Expander *expander, Declaration *declaration) {
    if (interner_insert_string(&expander->names, declaration->name)) {
        VEC_PUSH(expander->scratch, &expander->named, declaration);
    }
}

Expander expander_new(Arena *arena, Arena *scratch, Grammar *grammar, Diagnostics *diagnostics) {
    Expander expander = {.arena = arena,
                         .scratch = scratch,
                         .grammar = grammar,
                         .diagnostics = diagnostics,
                         .muted = {.arena = scratch},
                         .names = {.arena = scratch}};
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        add_name(&expander, grammar->declarations.items[i]);
    }
    return expander;
}

Declaration *expander_find(const Expander *expander, const char *name) {
    uint32_t number = interner_find_string(&expander->names, name);
    return number == INTERNER_ABSENT ? NULL : expander->named.items[number];
}

Declaration *expander_target(const Expander *expander, const Expr *name) {
    return name->target ? name->target : expander_find(expander, name->text);
}

Declaration *expander_add(Expander *expander, Declaration model) {
    Declaration *added = arena_copy(expander->arena, &model, 1, sizeof model);
    VEC_PUSH(expander->arena, &expander->grammar->declarations, added);
    if (added->is_token) {
        add_name(expander, added);
    }
    return added;
}

Declaration *expander_add_copy(Expander *expander, const Declaration *rule) {
    Declaration copy = *rule;
    copy.origin = rule->origin ? rule->origin : rule;
    copy.parameters = (Exprs){0};
    copy.body = expr_new(expander->arena, EXPR_SEQUENCE, rule->span);
    return expander_add(expander, copy);
}

Diagnostics *expander_break(Expander *expander, Declaration *declaration) {
    bool was_broken = declaration->is_broken;
    declaration->is_broken = true;
    return was_broken ? &expander->muted : expander->diagnostics;
}

bool expander_has_room(Expander *expander, size_t node_count) {
    expander->added_nodes += node_count;
    return expander->added_nodes <= MAX_ADDED_NODES && !expander->is_too_large;
}

Diagnostic *expander_report_too_large(Expander *expander, Declaration *rule) {
    Diagnostics *sink = expander_break(expander, rule);
    Diagnostic *error =
        diagnostics_error(expander->is_too_large ? &expander->muted : sink, rule->name_span,
                          "`%s` makes the grammar too large when it is written out", rule->name);
    diagnostic_note(
        error, "arguments, labelled fragments, `.` and `!` may add up to %d items, %d levels deep",
        MAX_ADDED_NODES, EXPANDER_MAX_DEPTH);
    expander->is_too_large = true;
    return error;
}
