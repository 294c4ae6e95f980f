#include "emit/tree_sitter/rules.h"

#include "check/operators.h"
#include "emit/tree_sitter/yields.h"

enum {
    MAX_COPIES = 64, // tree-sitter has no counted repeat of rules, so they are written out.
    MAX_WAYS = 256,  // It multiplies out the choices in a sequence, so larger ones are split.
};

typedef struct Translator {
    Syntax *syntax;
    Terms *terms;
    Diagnostics *diagnostics;
    const Yield *yields;
    const Declaration *rule;
    const Expr *first_cut;
    bool has_sequel; // More of the rule comes after the part in hand.
} Translator;

static TermId translate(Translator *translator, const Expr *expr);

static TermId mark(Translator *translator, Mark remark, TermId term) {
    return term_mark(translator->terms, syntax_mark_number(translator->syntax, remark), term);
}

// To tree-sitter, grouping to the right means going on where a rule could also end.
static TermId keep_greed(Translator *translator, TermId term) {
    return translator->rule->is_greedy ? mark(translator, (Mark){.kind = MARK_RIGHT}, term) : term;
}

static uint32_t ways(const Translator *translator, TermId term) {
    return term_get(translator->terms, term).ways;
}

static TermId move_to_helper(Translator *translator, TermId term) {
    Terms *terms = translator->terms;
    TermId body = keep_greed(translator, term_nonempty(terms, term));
    TermId use =
        term_atom(terms, syntax_add_helper(translator->syntax, translator->rule, "part", body));
    return term_get(terms, term).can_be_empty ? term_or(terms, use, TERM_EMPTY) : use;
}

static TermId join(Translator *translator, Numbers parts) {
    Numbers joined = {0};
    uint64_t product = 1;
    for (size_t i = 0; i < parts.count; i++) {
        TermId part = parts.items[i];
        if (ways(translator, part) > MAX_WAYS / 2 && parts.count > 1) {
            part = move_to_helper(translator, part);
        }
        if (product * ways(translator, part) > MAX_WAYS && joined.count > 0) {
            joined.items[0] = move_to_helper(translator, term_sequence(translator->terms, joined));
            joined.count = 1;
            product = ways(translator, joined.items[0]);
        }
        numbers_push(translator->syntax->arena, &joined, part);
        product *= ways(translator, part);
    }
    return term_sequence(translator->terms, joined);
}

static TermId translate_name(Translator *translator, const Expr *name) {
    Yield yield = translator->yields[name->target->index];
    TermId use =
        yield.can_take_tokens ? term_atom(translator->terms, name->target->index) : TERM_NOTHING;
    if (name->label) {
        use = mark(translator, (Mark){.kind = MARK_FIELD, .value = name->label_number}, use);
    }
    return yield.can_be_empty ? term_or(translator->terms, use, TERM_EMPTY) : use;
}

static TermId translate_sequence(Translator *translator, Exprs items) {
    Numbers parts = {0};
    bool has_sequel = translator->has_sequel;
    for (size_t i = 0; i < items.count; i++) {
        translator->has_sequel = has_sequel || i + 1 < items.count;
        numbers_push(translator->syntax->arena, &parts, translate(translator, items.items[i]));
    }
    return join(translator, parts);
}

static TermId write_out(Translator *translator, TermId part, uint32_t min, uint32_t max) {
    Terms *terms = translator->terms;
    TermId rest = TERM_EMPTY;
    if (max == REPEAT_UNBOUNDED) {
        TermId body = ways(translator, part) > 1 ? keep_greed(translator, part) : part;
        rest = min > 0 ? term_plus(terms, body) : term_star(terms, body);
    }
    for (uint32_t i = min; max != REPEAT_UNBOUNDED && i < max; i++) {
        rest =
            term_or(terms, join(translator, (Numbers){(TermId[]){part, rest}, 2, 2}), TERM_EMPTY);
    }
    Numbers parts = {0};
    for (uint32_t i = max == REPEAT_UNBOUNDED ? 1 : 0; i < min; i++) {
        numbers_push(translator->syntax->arena, &parts, part);
    }
    numbers_push(translator->syntax->arena, &parts, rest);
    return join(translator, parts);
}

static TermId translate_repeat(Translator *translator, const Expr *repeat) {
    TermId part = translate(translator, repeat->children.items[0]);
    if (translator->rule->is_greedy && translator->has_sequel && repeat->min < repeat->max) {
        // Precedence acts only where a rule ends, so elsewhere going in must win as a parse.
        part = mark(translator, (Mark){.kind = MARK_DYNAMIC, .value = 1}, part);
    }
    if ((repeat->max == REPEAT_UNBOUNDED ? repeat->min : repeat->max) <= MAX_COPIES) {
        return write_out(translator, part, repeat->min, repeat->max);
    }
    Diagnostic *warning = diagnostics_warning(translator->diagnostics, repeat->span,
                                              "this count is only approximated for tree-sitter");
    diagnostic_note(warning, "a count above %d becomes a loop with no bounds", MAX_COPIES);
    return write_out(translator, part, repeat->min > 0, REPEAT_UNBOUNDED);
}

// Where several alternatives match, the earliest one with a cut wins.
static TermId translate_alternative(Translator *translator, Exprs alternatives, size_t index) {
    TermId term = translate(translator, alternatives.items[index]);
    if (alternatives.items[index]->kind != EXPR_CUT || index + 1 == alternatives.count) {
        return term;
    }
    Mark rank = {.kind = MARK_DYNAMIC, .value = (uint32_t)(alternatives.count - index - 1)};
    return mark(translator, rank, term);
}

static TermId translate_choice(Translator *translator, Exprs alternatives) {
    Numbers parts = {0};
    for (size_t i = 0; i < alternatives.count; i++) {
        numbers_push(translator->syntax->arena, &parts,
                     translate_alternative(translator, alternatives, i));
    }
    return term_choice(translator->terms, parts);
}

static TermId translate(Translator *translator, const Expr *expr) {
    if (expr->kind == EXPR_CUT && !translator->first_cut) {
        translator->first_cut = expr;
    }
    switch (expr->kind) {
    case EXPR_NAME:
        return translate_name(translator, expr);
    case EXPR_CHOICE:
        return translate_choice(translator, expr->children);
    case EXPR_REPEAT:
        return translate_repeat(translator, expr);
    default:
        return translate_sequence(translator, expr->children);
    }
}

static bool can_end_with(const Terms *terms, TermId term, uint32_t symbol) {
    Term whole = term_get(terms, term);
    for (size_t i = whole.parts.count; i-- > 0;) {
        if (can_end_with(terms, whole.parts.items[i], symbol)) {
            return true;
        }
        if (whole.kind == TERM_SEQUENCE && !term_get(terms, whole.parts.items[i]).can_be_empty) {
            return false;
        }
    }
    return whole.kind == TERM_ATOM && whole.value == symbol;
}

// Only operators get a precedence, as it would also settle what lookahead should.
static TermId translate_operators(Translator *translator) {
    const Declaration *rule = translator->rule;
    Exprs alternatives = expr_alternatives(&rule->body);
    Numbers parts = {0};
    Numbers ladder = {0};
    for (uint32_t i = 0; i < alternatives.count; i++) {
        TermId term = translate_alternative(translator, alternatives, i);
        bool has_left = operator_left_operand(rule, alternatives.items[i]) != NULL;
        bool has_right = can_end_with(translator->terms, term, rule->index);
        bool groups_left = has_left && has_right && !alternatives.items[i]->is_right_assoc;
        Mark level = {groups_left ? MARK_LEFT : MARK_RIGHT, i + 1, rule->index};
        if (has_left || has_right) {
            numbers_push(translator->syntax->arena, &ladder,
                         syntax_mark_number(translator->syntax, level));
        }
        numbers_push(translator->syntax->arena, &parts,
                     has_left || has_right ? mark(translator, level, term)
                                           : keep_greed(translator, term));
    }
    if (ladder.count > 0) {
        VEC_PUSH(translator->syntax->arena, &translator->syntax->ladders, ladder);
    }
    return term_choice(translator->terms, parts);
}

static void translate_rule(Translator *translator, const Declaration *rule) {
    translator->rule = rule;
    TermId body = rule->is_left ? translate_operators(translator)
                                : keep_greed(translator, translate(translator, rule->body));
    Yield yield = translator->yields[rule->index];
    bool may_be_empty = rule == translator->syntax->grammar->start && !yield.is_used;
    if (may_be_empty || yield.can_take_tokens) {
        Symbol *symbol = &translator->syntax->symbols.items[rule->index];
        symbol->name = syntax_own_name(translator->syntax, rule);
        symbol->body = may_be_empty ? body : term_nonempty(translator->terms, body);
    }
}

// The root may be empty only if no rule uses it.
static uint32_t find_root(Translator *translator) {
    Declaration *start = translator->syntax->grammar->start;
    Yield yield = translator->yields[start->index];
    if (!yield.can_be_empty || !yield.is_used) {
        return start->index;
    }
    TermId body = translate_name(translator, &(Expr){.kind = EXPR_NAME, .target = start});
    return syntax_add_rule(translator->syntax, start, "source_file", body);
}

void rules_translate(Syntax *syntax, Diagnostics *diagnostics) {
    Declarations declarations = syntax->grammar->declarations;
    Translator translator = {.syntax = syntax,
                             .terms = &syntax->terms,
                             .diagnostics = diagnostics,
                             .yields = yields_find(syntax->arena, syntax->grammar)};
    for (size_t i = 0; i < declarations.count; i++) {
        if (!declarations.items[i]->is_token) {
            translate_rule(&translator, declarations.items[i]);
        }
    }
    syntax->root = find_root(&translator);
    if (translator.first_cut) {
        Diagnostic *warning = diagnostics_warning(diagnostics, translator.first_cut->span,
                                                  "cuts are only approximated for tree-sitter");
        diagnostic_note(warning, "it follows every alternative and never commits; where several "
                                 "match, it prefers the earliest one with a cut");
    }
}
