#include "tools/debug.h"

#include <inttypes.h>

#include "base/span.h"

// How tightly an expression holds together.
typedef enum Binding {
    BINDS_CHOICE,
    BINDS_CUT,
    BINDS_SEQUENCE,
    BINDS_REPEAT,
    BINDS_NAME,
} Binding;

static void add_expr(Text *out, const Expr *expr, Binding least);

static void add_count(Text *out, const char *name, size_t count) {
    text_add_format(out, "%-18s %zu\n", name, count);
}

#define COUNT_ENTRIES(name) entries += tables->name.count;

static size_t count_entries(const Tables *tables) {
    size_t entries = 0;
    TABLES_NUMBERS(COUNT_ENTRIES)
    return entries;
}

static size_t count_fragments(const Grammar *grammar) {
    size_t count = 0;
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        count += grammar->declarations.items[i]->is_fragment;
    }
    return count;
}

void debug_dump_stats(Text *out, const Compilation *compilation) {
    const Grammar *grammar = compilation->grammar;
    const Tables *tables = compilation->tables;
    size_t tokens = grammar->tokens.count - 1;
    add_count(out, "tokens", tokens);
    add_count(out, "rules", grammar->rules.count);
    add_count(out, "fragments", count_fragments(grammar));
    add_count(out, "labels", grammar->labels.count - 1);
    add_count(out, "modes", grammar->modes.count);
    add_count(out, "character classes", tables->class_count);
    add_count(out, "DFA states", compilation->dfa->state_count);
    add_count(out, "parser states", tables->state_count);
    add_count(out, "moves", tables->move_type.count);
    add_count(out, "speculations", tables->trial_state.count);
    add_count(out, "lookahead", tables->lookahead);
    add_count(out, "table entries", count_entries(tables));
}

static Binding binding_of(const Expr *expr) {
    switch (expr->kind) {
    case EXPR_CHOICE:
        return BINDS_CHOICE;
    case EXPR_CUT:
        return BINDS_CUT;
    case EXPR_SEQUENCE:
        return expr->children.count > 0 ? BINDS_SEQUENCE : BINDS_NAME;
    case EXPR_REPEAT:
        return BINDS_REPEAT;
    default:
        return BINDS_NAME;
    }
}

static void add_quantifier(Text *out, const Expr *repeat) {
    if (repeat->max == REPEAT_UNBOUNDED && repeat->min <= 1) {
        text_add_char(out, repeat->min == 0 ? '*' : '+');
    } else if (repeat->max == REPEAT_UNBOUNDED) {
        text_add_format(out, "{%" PRIu32 "..}", repeat->min);
    } else if (repeat->min == 0 && repeat->max == 1) {
        text_add_char(out, '?');
    } else {
        text_add_format(out, "{%" PRIu32 "..=%" PRIu32 "}", repeat->min, repeat->max);
    }
}

static void add_bare(Text *out, const Expr *expr, Binding binding) {
    static const char *const separators[BINDS_NAME + 1] = {" | ", " => ", " "};
    for (size_t i = 0; i < expr->children.count; i++) {
        text_add(out, i > 0 ? separators[binding] : "");
        add_expr(out, expr->children.items[i], binding + 1);
    }
    if (expr->kind == EXPR_REPEAT) {
        add_quantifier(out, expr);
        text_add(out, expr->is_lazy ? "?" : "");
    } else if (expr->kind == EXPR_NAME) {
        text_add_format(out, "%s%s%s", expr->label ? expr->label : "", expr->label ? ":" : "",
                        expr->text);
    } else if (expr->kind == EXPR_TEST) {
        text_add_bytes(out, span_bytes(expr->span), span_length(expr->span));
    } else if (expr->children.count == 0) {
        text_add(out, "()");
    }
}

static void add_expr(Text *out, const Expr *expr, Binding least) {
    Binding binding = binding_of(expr);
    text_add(out, binding < least ? "(" : "");
    text_add(out, expr->is_right_assoc ? "@right " : "");
    add_bare(out, expr, binding);
    text_add(out, binding < least ? ")" : "");
    if (expr->node) {
        text_add_format(out, " #%s", expr->node->name);
    }
}

static void add_rule(Text *out, const Automaton *automaton, const Declaration *rule) {
    const char *kind = rule->is_fragment ? "-" : string_format(out->arena, "%" PRIu32, rule->kind);
    text_add_format(out, "%4s  LL(%" PRIu32 ")  %s%s%s%s = ", kind,
                    parser_rule_facts(automaton, rule).lookahead, rule->is_greedy ? "@greedy " : "",
                    rule->is_left ? "@left " : "", rule->is_ordered ? "@ordered " : "", rule->name);
    add_expr(out, rule->body, BINDS_CHOICE);
    text_add(out, ";\n");
}

void debug_dump_rules(Text *out, const Compilation *compilation) {
    Declarations declarations = compilation->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        if (!declarations.items[i]->is_token) {
            add_rule(out, compilation->automaton, declarations.items[i]);
        }
    }
}
