#include "check/expansion/expander.h"

enum {
    MAX_ADDED_NODES = 1000000
};

Expander expander_new(Arena *arena, Arena *scratch, Grammar *grammar, Diagnostics *diagnostics) {
    Expander expander = {.arena = arena,
                         .scratch = scratch,
                         .grammar = grammar,
                         .diagnostics = diagnostics,
                         .muted = {.arena = scratch},
                         .symbols = symbol_table_new(scratch)};
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        symbol_table_add(&expander.symbols, grammar->declarations.items[i]);
    }
    return expander;
}

Declaration *expander_find(const Expander *expander, const char *name) {
    return symbol_table_find(&expander->symbols, name);
}

Declaration *expander_target(const Expander *expander, const Expr *name) {
    return name->target ? name->target : expander_find(expander, name->text);
}

Declaration *expander_add(Expander *expander, Declaration model) {
    Declaration *added = arena_copy(expander->arena, &model, 1, sizeof model);
    VEC_PUSH(expander->arena, &expander->grammar->declarations, added);
    if (added->is_token) {
        symbol_table_add(&expander->symbols, added);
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
