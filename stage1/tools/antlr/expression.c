// The bodies of lexer rules and parser rules.
#include <string.h>

#include "tools/antlr/converter.h"
#include "tools/antlr/foreign.h"

typedef struct Body {
    Converter *converter;
    const G4Rule *rule;
    bool is_pattern;
} Body;

static Expr *convert_choice(Body body, const G4Node *choice);
static Expr *convert_atom(Body body, const G4Node *atom);

static Expr *simplify(Expr *list) {
    return list->children.count == 1 ? list->children.items[0] : list;
}

static bool is_empty(const Expr *expr) {
    return expr->kind == EXPR_SEQUENCE && expr->children.count == 0;
}

static bool names_own_rule(Body body, const Expr *expr) {
    return expr->kind == EXPR_NAME && strcmp(expr->text, body.rule->declaration->name) == 0;
}

static Expr *convert_name(Body body, Span span) {
    Converter *converter = body.converter;
    const char *name = g4_spell_name(converter, span);
    if (body.is_pattern && strcmp(name, "EOF") == 0) {
        return expr_wrap(converter->arena, EXPR_NOT_AHEAD, span,
                         expr_new(converter->arena, EXPR_ANY, span));
    }
    const char *fragment = string_format(converter->arena, "_%s", name);
    return g4_reference(converter,
                        body.is_pattern && g4_find(converter, fragment) ? fragment : name, span);
}

static bool has_negation(const Expr *set) {
    for (size_t i = 0; i < set->children.count; i++) {
        if (has_negation(set->children.items[i])) {
            return true;
        }
    }
    return set->kind == EXPR_NOT;
}

// `!` cannot stand under `!`, as `~[\P{L}]` would have it.
static Expr *convert_negation(Body body, const G4Node *negation) {
    Arena *arena = body.converter->arena;
    Span span = negation->span;
    Expr *set = convert_atom(body, negation->last);
    if (!body.is_pattern || !has_negation(set)) {
        return expr_wrap(arena, EXPR_NOT, span, set);
    }
    Expr *test = expr_wrap(arena, EXPR_NOT_AHEAD, span, set);
    Expr *sequence = expr_wrap(arena, EXPR_SEQUENCE, span, test);
    VEC_PUSH(arena, &sequence->children, expr_new(arena, EXPR_ANY, span));
    return sequence;
}

static Expr *convert_characters(Body body, const G4Node *node) {
    const Converter *converter = body.converter;
    if (!body.is_pattern) {
        Diagnostic *error = diagnostics_error(converter->diagnostics, node->span,
                                              "a parser rule cannot hold a set of characters");
        diagnostic_help(error, "move it to a lexer rule");
    }
    return node->is_token ? g4_convert_set(converter, node->span, body.rule->ignores_case)
                          : g4_convert_range(converter, node, body.rule->ignores_case);
}

// atom = (NAME | call | LITERAL | DOT) settings? | SET | range | negation | group;
static Expr *convert_atom(Body body, const G4Node *atom) {
    const G4Node *node = atom->first;
    if (g4_is_token(node, G4_TK_NAME) || g4_is_rule(node, G4_RK_CALL)) {
        return convert_name(body, g4_name(node));
    }
    if (g4_is_token(node, G4_TK_LITERAL)) {
        return g4_convert_literal(body.converter, node->span, body.rule->ignores_case);
    }
    if (g4_is_token(node, G4_TK_DOT)) {
        return expr_new(body.converter->arena, EXPR_ANY, node->span);
    }
    if (g4_is_rule(node, G4_RK_NEGATION)) {
        return convert_negation(body, node);
    }
    return g4_is_rule(node, G4_RK_GROUP) ? convert_choice(body, g4_labelled(node, G4_LK_BODY))
                                         : convert_characters(body, node);
}

static Expr *repeat(Body body, Expr *operand, Span span, uint32_t min, uint32_t max) {
    Expr *result = expr_wrap(body.converter->arena, EXPR_REPEAT, span, operand);
    result->min = min;
    result->max = max;
    return result;
}

// ANTLR 3 made a loop non-greedy by an option of its group. ANTLR 4 would take it for a greedy one.
static void refuse_greed_option(Body body, const G4Node *atom) {
    const G4Node *greed = g4_option(atom->first, "greedy");
    if (greed && span_equals(greed->span, "false")) {
        foreign_report_version(body.converter->diagnostics, greed->parent->span, 3,
                               "the option `greedy` for `*?` and `+?`");
    }
}

// `EOF` has no event to carry a label.
static Expr *add_label(Body body, Expr *expr, Span label) {
    if (expr->kind == EXPR_NAME && (expr->label || strcmp(expr->text, "EOF") == 0)) {
        return expr;
    }
    Span span = span_through(label, expr->span);
    if (expr->kind != EXPR_NAME) {
        expr = expr_wrap(body.converter->arena, EXPR_LABEL, span, expr);
        expr->name_span = expr->children.items[0]->span;
    }
    expr->label = g4_spell_name(body.converter, label);
    expr->span = span;
    return expr;
}

// element = (label:NAME (EQUALS | PLUS_EQUALS))? body:atom quantifier?;
static Expr *convert_element(Body body, const G4Node *element) {
    const G4Node *label = g4_labelled(element, G4_LK_LABEL);
    const G4Node *atom = g4_labelled(element, G4_LK_BODY);
    const G4Node *quantifier = g4_child(element, G4_RK_QUANTIFIER);
    refuse_greed_option(body, atom);
    Expr *expr = convert_atom(body, atom);
    if (is_empty(expr)) {
        return expr;
    }
    if (label && !body.is_pattern) {
        expr = add_label(body, expr, label->span);
    }
    if (quantifier) {
        int kind = quantifier->first->kind;
        expr = repeat(body, expr, element->span, kind == G4_TK_PLUS,
                      kind == G4_TK_QUESTION ? 1 : REPEAT_UNBOUNDED);
        expr->is_lazy = g4_labelled(quantifier, G4_LK_LAZY) != NULL;
    }
    return expr;
}

// alternative = settings? (element | embedded)* _commands? (HASH name:NAME)?;
static Expr *convert_alternative(Body body, const G4Node *alternative) {
    Expr *sequence = expr_new(body.converter->arena, EXPR_SEQUENCE, alternative->span);
    G4_EACH(child, alternative) {
        Expr *item = g4_is_rule(child, G4_RK_ELEMENT) ? convert_element(body, child) : NULL;
        if (item && !is_empty(item)) {
            VEC_PUSH(body.converter->arena, &sequence->children, item);
        }
    }
    return simplify(sequence);
}

// A set among the alternatives of a pattern needs no parentheses.
static void add_alternative(Body body, Expr *choice, Expr *alternative) {
    Exprs parts = body.is_pattern ? expr_alternatives(&alternative) : (Exprs){&alternative, 1, 1};
    for (size_t i = 0; i < parts.count; i++) {
        VEC_PUSH(body.converter->arena, &choice->children, parts.items[i]);
    }
}

static Expr *convert_choice(Body body, const G4Node *choice) {
    Expr *result = expr_new(body.converter->arena, EXPR_CHOICE, choice->span);
    G4_EACH(child, choice) {
        if (!child->is_token) {
            add_alternative(body, result, convert_alternative(body, child));
        }
    }
    return simplify(result);
}

static bool groups_to_the_right(const G4Node *alternative) {
    const G4Node *settings = g4_child(alternative, G4_RK_SETTINGS);
    for (const G4Node *child = settings ? settings->first : NULL; child; child = child->next) {
        if (!child->is_token && span_equals(child->first->span, "assoc")) {
            return span_equals(child->last->span, "right");
        }
    }
    return false;
}

static bool ends_with_group(const G4Node *alternative) {
    const G4Node *last = NULL;
    G4_EACH(child, alternative) {
        last = g4_is_rule(child, G4_RK_ELEMENT) ? child : last;
    }
    return last && g4_is_rule(g4_labelled(last, G4_LK_BODY)->first, G4_RK_GROUP);
}

// To ANTLR an operand in parentheses is a whole expression. The model has no node for parentheses,
// so `{1}` takes their place.
static void convert_operator(Body body, const G4Node *node, Expr *alternative) {
    if (alternative->kind != EXPR_SEQUENCE || is_empty(alternative)) {
        return;
    }
    Expr **last = &VEC_LAST(&alternative->children);
    if (names_own_rule(body, *last) && ends_with_group(node)) {
        *last = repeat(body, *last, (*last)->span, 1, 1);
    }
    alternative->is_right_assoc = groups_to_the_right(node) && names_own_rule(body, *last) &&
                                  names_own_rule(body, alternative->children.items[0]);
}

static bool has_left_operand(Body body, Exprs alternatives) {
    for (size_t i = 0; i < alternatives.count; i++) {
        Exprs items = expr_items(&alternatives.items[i]);
        if (items.count > 0 && names_own_rule(body, items.items[0])) {
            return true;
        }
    }
    return false;
}

// What only the top-level alternatives of a parser rule can have.
static void finish_alternatives(Body body, const G4Node *choice) {
    Declaration *declaration = body.rule->declaration;
    bool is_single = choice->first == choice->last;
    if (is_single && declaration->body->kind == EXPR_CHOICE &&
        g4_labelled(choice->first, G4_LK_NAME)) {
        declaration->body =
            expr_wrap(body.converter->arena, EXPR_SEQUENCE, choice->span, declaration->body);
    }
    Exprs alternatives =
        is_single ? (Exprs){&declaration->body, 1, 1} : declaration->body->children;
    declaration->is_left = has_left_operand(body, alternatives);
    size_t index = 0;
    G4_EACH(node, choice) {
        if (node->is_token) {
            continue;
        }
        Expr *alternative = alternatives.items[index++];
        const G4Node *name = g4_labelled(node, G4_LK_NAME);
        if (declaration->is_left) {
            convert_operator(body, node, alternative);
        }
        if (name) {
            alternative->node_name = g4_spell_name(body.converter, name->span);
            alternative->node_span = name->span;
        }
    }
}

void g4_convert_body(Converter *converter, const G4Rule *rule) {
    Body body = {converter, rule, rule->declaration->is_token};
    const G4Node *choice = g4_labelled(rule->node, G4_LK_BODY);
    rule->declaration->body = convert_choice(body, choice);
    if (!body.is_pattern) {
        finish_alternatives(body, choice);
    }
}
