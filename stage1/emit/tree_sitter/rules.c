#include "emit/tree_sitter/rules.h"

#include <stdlib.h>

#include "emit/tree_sitter/cuts.h"
#include "emit/tree_sitter/operators.h"

enum {
    MAX_COPIES = 64, // tree-sitter has no counted repeat of rules, so they are written out.
    MAX_WAYS = 256,  // It multiplies out the choices in a sequence, so larger ones are split.
};

// Where in its rule a part stands.
typedef struct Place {
    bool is_greedy;
    bool is_hidden;   // Its productions are those of a fragment, a loop or a helper.
    bool has_sequel;  // More of the rule comes after it.
    bool can_be_last; // All of that can be empty, and the rule is `@left`.
} Place;

typedef struct Translator {
    Syntax *syntax;
    Terms *terms;
    Diagnostics *diagnostics;
    const Yield *yields;
    Scores scores;
    const Declarations *outer_rules; // See operators_find_outer_rules.
    const Expr *first_cut;
    unsigned reported_tests; // A bit for each TestKind.

    const Declaration *rule;
    Bitset operand_fragments; // See operators_find_fragments.
    bool has_scores;          // Some choice in its productions has them already.
    Place place;
} Translator;

static TermId translate(Translator *translator, const Expr *expr);

static TermId mark(Translator *translator, Mark remark, TermId term) {
    return syntax_marked(translator->syntax, remark, term);
}

// To tree-sitter, grouping to the right means going on where a rule could also end.
static TermId keep_greed(Translator *translator, TermId term) {
    return translator->place.is_greedy ? mark(translator, (Mark){.kind = MARK_RIGHT}, term) : term;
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
    if (translator->place.can_be_last &&
        bitset_has(translator->operand_fragments, name->target->index)) {
        Place outer = translator->place;
        translator->place.is_greedy |= bitset_has(translator->syntax->greedy, name->target->index);
        TermId body = translate(translator, name->target->body);
        translator->place = outer;
        return body;
    }
    Yield yield = translator->yields[name->target->index];
    TermId use =
        yield.can_take_tokens ? term_atom(translator->terms, name->target->index) : TERM_NOTHING;
    if (name->label) {
        use = mark(translator, (Mark){.kind = MARK_FIELD, .value = name->label_number}, use);
    }
    return yield.can_be_empty ? term_or(translator->terms, use, TERM_EMPTY) : use;
}

static TermId translate_sequence(Translator *translator, Exprs items) {
    size_t required_count = items.count;
    while (required_count > 0 &&
           yield_of(translator->yields, items.items[required_count - 1]).can_be_empty) {
        required_count--;
    }
    Numbers parts = {0};
    Place outer = translator->place;
    for (size_t i = 0; i < items.count; i++) {
        translator->place.has_sequel = outer.has_sequel || i + 1 < items.count;
        translator->place.can_be_last = outer.can_be_last && i + 1 >= required_count;
        numbers_push(translator->syntax->arena, &parts, translate(translator, items.items[i]));
    }
    translator->place = outer;
    return join(translator, parts);
}

static bool has_scored_child(const Translator *translator, const Expr *expr) {
    for (size_t i = 0; i < expr->children.count; i++) {
        if (cuts_score_of(&translator->scores, expr->children.items[i]) != 0) {
            return true;
        }
    }
    return false;
}

static bool can_be_one_symbol(const Terms *terms, TermId term) {
    Term whole = term_get(terms, term);
    size_t required_count = 0;
    for (size_t i = 0; whole.kind == TERM_SEQUENCE && i < whole.parts.count; i++) {
        required_count += !term_get(terms, whole.parts.items[i]).can_be_empty;
    }
    for (size_t i = 0; required_count <= 1 && i < whole.parts.count; i++) {
        if (whole.kind == TERM_LOOP || can_be_one_symbol(terms, whole.parts.items[i])) {
            return true;
        }
    }
    return whole.kind == TERM_ATOM;
}

// tree-sitter skips a hidden production of one symbol, and its score with it, unless a token could
// still come after that symbol.
static TermId add_score(Translator *translator, const Expr *alternative, TermId term) {
    Terms *terms = translator->terms;
    int32_t score = cuts_score_of(&translator->scores, alternative);
    if (score == 0) {
        return term;
    }
    if (translator->place.is_hidden && can_be_one_symbol(terms, term)) {
        term = term_then(terms, term, term_or(terms, syntax_never(translator->syntax), TERM_EMPTY));
    }
    Mark remark = {.kind = score < 0 ? MARK_PENALTY : MARK_BONUS, .value = (uint32_t)abs(score)};
    return mark(translator, remark, term);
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
    if (translator->place.is_greedy && translator->place.has_sequel && repeat->min < repeat->max &&
        !has_scored_child(translator, repeat)) {
        // Precedence acts only where a rule ends, so elsewhere going in must win as a parse.
        part = mark(translator, (Mark){.kind = MARK_BONUS, .value = 1}, part);
    }
    if ((repeat->max == REPEAT_UNBOUNDED ? repeat->min : repeat->max) <= MAX_COPIES) {
        return write_out(translator, part, repeat->min, repeat->max);
    }
    Diagnostic *warning = diagnostics_warning(translator->diagnostics, repeat->span,
                                              "this count is only approximated for tree-sitter");
    diagnostic_note(warning, "a count above %d becomes a loop with no bounds", MAX_COPIES);
    return write_out(translator, part, repeat->min > 0, REPEAT_UNBOUNDED);
}

static TermId translate_choice(Translator *translator, Exprs alternatives) {
    Numbers parts = {0};
    for (size_t i = 0; i < alternatives.count; i++) {
        numbers_push(translator->syntax->arena, &parts,
                     translate(translator, alternatives.items[i]));
    }
    return term_choice(translator->terms, parts);
}

static TermId leave_out_test(Translator *translator, const Expr *test) {
    static const char *const spellings[] = {
        [TEST_AHEAD] = "(?=...)",    [TEST_NOT_AHEAD] = "(?!...)",  [TEST_END] = "EOF",
        [TEST_NEWLINE] = "@newline", [TEST_SAMELINE] = "@sameline", [TEST_ADJACENT] = "@adjacent",
    };
    if (!(translator->reported_tests & 1U << test->test)) {
        translator->reported_tests |= 1U << test->test;
        Diagnostic *warning =
            diagnostics_warning(translator->diagnostics, test->span,
                                "`%s` is only approximated for tree-sitter", spellings[test->test]);
        diagnostic_note(warning, "it has no such test, so it goes on as if each had matched");
    }
    return TERM_EMPTY;
}

static TermId translate_parts(Translator *translator, const Expr *expr) {
    if (expr->kind == EXPR_CUT && !translator->first_cut) {
        translator->first_cut = expr;
    }
    switch (expr->kind) {
    case EXPR_TEST:
        return leave_out_test(translator, expr);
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

// A production keeps only its strongest score, so each further choice with scores needs a rule of
// its own. But an operand must stay with its operator.
static TermId translate(Translator *translator, const Expr *expr) {
    bool has_scores = has_scored_child(translator, expr);
    bool is_further = has_scores && translator->has_scores;
    translator->has_scores |= has_scores;
    Place outer = translator->place;
    translator->place.is_hidden |=
        is_further || (expr->kind == EXPR_REPEAT && expr->max == REPEAT_UNBOUNDED);
    TermId term = translate_parts(translator, expr);
    translator->place = outer;
    bool holds_operand = is_further && translator->rule->is_left && translator->place.can_be_last &&
                         operators_can_end_with(translator->terms, term, translator->rule);
    if (is_further && !holds_operand) {
        term = move_to_helper(translator, term);
    }
    return add_score(translator, expr, term);
}

// For a term that is no operator.
static TermId settle_ending(Translator *translator, TermId term) {
    Declarations outer = translator->outer_rules[translator->rule->index];
    for (size_t i = 0; i < outer.count; i++) {
        term = operators_keep_whole(translator->syntax, outer.items[i], term);
    }
    return keep_greed(translator, term);
}

// A rule with named alternatives is a hidden choice of a rule for each.
static TermId as_node(Translator *translator, const Expr *alternative, TermId term) {
    Terms *terms = translator->terms;
    const Declaration *rule = translator->rule;
    TermId body = term_nonempty(terms, term);
    if (body == TERM_NOTHING) {
        return term;
    }
    const Declaration *kind = alternative->node ? alternative->node : rule;
    TermId use = term_atom(terms, syntax_add_node(translator->syntax, rule, kind, body));
    return term_get(terms, term).can_be_empty ? term_or(terms, use, TERM_EMPTY) : use;
}

static TermId translate_named(Translator *translator) {
    Exprs alternatives = expr_alternatives(&translator->rule->body);
    Numbers parts = {0};
    for (size_t i = 0; i < alternatives.count; i++) {
        translator->has_scores = has_scored_child(translator, translator->rule->body);
        TermId term = settle_ending(translator, translate(translator, alternatives.items[i]));
        numbers_push(translator->syntax->arena, &parts,
                     as_node(translator, alternatives.items[i], term));
    }
    return term_choice(translator->terms, parts);
}

static TermId translate_operators(Translator *translator) {
    const Declaration *rule = translator->rule;
    Exprs alternatives = expr_alternatives(&rule->body);
    Numbers parts = {0};
    Numbers ladder = {0};
    bool is_named = rule_has_named_alternatives(rule);
    translator->has_scores = has_scored_child(translator, rule->body);
    for (uint32_t i = 0; i < alternatives.count; i++) {
        TermId plain = translate_parts(translator, alternatives.items[i]);
        TermId term = operators_mark(translator->syntax, rule, i, plain, &ladder);
        term = term == plain ? settle_ending(translator, plain) : term;
        term = add_score(translator, alternatives.items[i], term);
        term = is_named ? as_node(translator, alternatives.items[i], term) : term;
        numbers_push(translator->syntax->arena, &parts, term);
    }
    if (ladder.count > 0) {
        VEC_PUSH(translator->syntax->arena, &translator->syntax->ladders, ladder);
    }
    return term_choice(translator->terms, parts);
}

static TermId translate_body(Translator *translator) {
    const Declaration *rule = translator->rule;
    if (rule->is_left) {
        return translate_operators(translator);
    }
    return rule_has_named_alternatives(rule)
               ? translate_named(translator)
               : settle_ending(translator, translate(translator, rule->body));
}

static void name_rule(Syntax *syntax, const Declaration *rule) {
    Symbol *symbol = &syntax->symbols.items[rule->index];
    if (rule_has_named_alternatives(rule)) {
        symbol->name = syntax_claim_name(syntax, string_format(syntax->arena, "_%s", rule->name));
    } else if (rule->origin) {
        symbol->name = syntax_claim_name(syntax, rule->name);
        symbol->alias = rule->is_fragment ? NULL : rule->name;
    } else {
        symbol->name = syntax_own_name(syntax, rule);
    }
}

static void translate_rule(Translator *translator, const Declaration *rule) {
    translator->rule = rule;
    translator->has_scores = false;
    translator->place = (Place){.is_greedy = bitset_has(translator->syntax->greedy, rule->index),
                                .is_hidden = rule->is_fragment,
                                .can_be_last = rule->is_left};
    if (rule->is_left) {
        translator->operand_fragments =
            operators_find_fragments(translator->syntax, translator->yields, rule);
    }
    TermId body = translate_body(translator);
    Yield yield = translator->yields[rule->index];
    bool may_be_empty = rule == translator->syntax->grammar->start && !yield.is_used &&
                        !rule_has_named_alternatives(rule);
    if (may_be_empty || yield.can_take_tokens) {
        Symbol *symbol = &translator->syntax->symbols.items[rule->index];
        name_rule(translator->syntax, rule);
        symbol->body = may_be_empty ? body : term_nonempty(translator->terms, body);
    }
}

// The root may be empty only if no rule uses it, and cannot be hidden.
static uint32_t find_root(Translator *translator) {
    Declaration *start = translator->syntax->grammar->start;
    Yield yield = translator->yields[start->index];
    if ((!yield.can_be_empty || !yield.is_used) && !rule_has_named_alternatives(start)) {
        return start->index;
    }
    TermId body = translate_name(translator, &(Expr){.kind = EXPR_NAME, .target = start});
    return syntax_add_rule(translator->syntax, start, "source_file", body);
}

void rules_translate(Syntax *syntax, const Automaton *automaton, Diagnostics *diagnostics) {
    Declarations declarations = syntax->grammar->declarations;
    Translator translator = {.syntax = syntax,
                             .terms = &syntax->terms,
                             .diagnostics = diagnostics,
                             .yields = yields_find(syntax->arena, syntax->grammar)};
    translator.outer_rules = operators_find_outer_rules(syntax, translator.yields);
    translator.scores = cuts_score(syntax->arena, automaton, translator.yields);
    for (size_t i = 0; i < declarations.count; i++) {
        if (!declarations.items[i]->is_token && !declarations.items[i]->is_implied) {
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
