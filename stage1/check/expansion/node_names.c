// Declares a kind for each `#name`.
#include "check/expansion/expander.h"

typedef struct Nodes {
    Expander *expander;
    SymbolTable kinds;
} Nodes;

static void refuse_within(Expander *expander, Declaration *rule, const Expr *expr) {
    for (size_t i = 0; i < expr->children.count; i++) {
        const Expr *child = expr->children.items[i];
        if (child->node_name) {
            Diagnostic *error =
                diagnostics_error(expander_break(expander, rule), child->node_span,
                                  "only a top-level alternative of a rule can have a name");
            diagnostic_help(error, "remove `#%s`, or make a public rule of this alternative",
                            child->node_name);
        }
        refuse_within(expander, rule, child);
    }
}

static void refuse_in_fragment(Expander *expander, Declaration *rule, const Expr *alternative) {
    Diagnostic *error =
        diagnostics_error(expander_break(expander, rule), alternative->node_span,
                          "the fragment `%s` has no events to give this name", rule->name);
    diagnostic_help(error, "make it public by naming it `%s`", rule->name + 1);
}

static void refuse_taken(Expander *expander, Declaration *rule, const Expr *alternative,
                         const Declaration *holder) {
    Diagnostic *error = diagnostics_error(expander_break(expander, rule), alternative->node_span,
                                          "`%s` is already the name of a rule", holder->name);
    diagnostic_note_at(error, holder->name_span, "it is declared here");
    diagnostic_help(error, "choose another name, or remove `#%s`", holder->name);
}

static Declaration *kind_of(Nodes *nodes, const Expr *alternative) {
    Declaration *kind = symbol_table_find(&nodes->kinds, alternative->node_name);
    if (!kind) {
        Span span = alternative->node_span;
        Declaration model = {.name = alternative->node_name,
                             .name_span = span,
                             .span = span,
                             .body = expr_new(nodes->expander->arena, EXPR_SEQUENCE, span),
                             .is_implied = true};
        kind = expander_add(nodes->expander, model);
        symbol_table_add(&nodes->kinds, kind);
    }
    return kind;
}

// An engine tells by a node's kind that its events are held back, so one `@left` user marks it.
static void name_alternative(Nodes *nodes, Declaration *rule, Expr *alternative) {
    const Declaration *holder = expander_find(nodes->expander, alternative->node_name);
    if (rule->is_fragment) {
        refuse_in_fragment(nodes->expander, rule, alternative);
    } else if (holder && !holder->is_token) {
        refuse_taken(nodes->expander, rule, alternative, holder);
    } else {
        Declaration *kind = kind_of(nodes, alternative);
        kind->is_left |= rule->is_left;
        alternative->node = kind;
    }
}

void expand_node_names(Expander *expander) {
    Nodes nodes = {.expander = expander, .kinds = symbol_table_new(expander->scratch)};
    const Declarations *declarations = &expander->grammar->declarations;
    for (size_t i = 0, count = declarations->count; i < count; i++) {
        Declaration *rule = declarations->items[i];
        Exprs alternatives = expr_alternatives(&rule->body);
        for (size_t j = 0; j < alternatives.count && !rule->is_token; j++) {
            refuse_within(expander, rule, alternatives.items[j]);
            if (alternatives.items[j]->node_name) {
                name_alternative(&nodes, rule, alternatives.items[j]);
            }
        }
    }
}
