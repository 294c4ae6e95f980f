#include "emit/tree_sitter/pattern.h"

#include "base/utf8.h"
#include "emit/tree_sitter/elimination.h"

// Follows the pattern's own structure, and leaves out what has no spelling in tree-sitter.
typedef struct Translator {
    Regexes *regexes;
    bool has_left_out;
} Translator;

static TermId translate(Translator *translator, const Expr *pattern);

static TermId translate_set(Regexes *regexes, uint32_t set) {
    return regex_of_set(regexes, sets_members(&regexes->sets, set));
}

static TermId translate_literal(Regexes *regexes, const Expr *literal) {
    Numbers parts = {0};
    for (size_t i = 0; i < literal->codepoints.count; i++) {
        uint32_t set = sets_of_character(&regexes->sets, literal, i);
        numbers_push(regexes->terms.arena, &parts, translate_set(regexes, set));
    }
    return term_sequence(&regexes->terms, parts);
}

static Numbers translate_all(Translator *translator, Exprs patterns) {
    Numbers parts = {0};
    for (size_t i = 0; i < patterns.count; i++) {
        numbers_push(translator->regexes->terms.arena, &parts,
                     translate(translator, patterns.items[i]));
    }
    return parts;
}

static TermId translate(Translator *translator, const Expr *pattern) {
    Regexes *regexes = translator->regexes;
    uint32_t set = sets_of_pattern(&regexes->sets, pattern);
    if (set != SET_NONE) {
        return translate_set(regexes, set);
    }
    translator->has_left_out |=
        pattern->is_lazy || pattern->kind == EXPR_NOT || pattern->kind == EXPR_NOT_AHEAD;
    switch (pattern->kind) {
    case EXPR_NAME:
        return translate(translator, pattern->target->body);
    case EXPR_LITERAL:
        return translate_literal(regexes, pattern);
    case EXPR_SEQUENCE:
        return term_sequence(&regexes->terms, translate_all(translator, pattern->children));
    case EXPR_CHOICE:
        return term_choice(&regexes->terms, translate_all(translator, pattern->children));
    case EXPR_REPEAT:
        return regex_of_count(regexes, translate(translator, pattern->children.items[0]),
                              pattern->min, pattern->max);
    case EXPR_NOT:
        return translate_set(regexes, sets_of_range(&regexes->sets, 0, UTF8_MAX_CODEPOINT));
    default:
        return TERM_EMPTY;
    }
}

static bool looks_past_its_end(const Dfa *dfa) {
    for (size_t state = 0; state < dfa->state_count; state++) {
        if (dfa->back.items[state] > 0 || dfa_row(dfa, state)[dfa_end_class(dfa)] != DFA_DEAD) {
            return true;
        }
    }
    return false;
}

static void warn(Diagnostics *diagnostics, const Declaration *token, const char *reason) {
    Diagnostic *warning =
        diagnostics_warning(diagnostics, token->name_span,
                            "token `%s` is only approximated for tree-sitter", token->name);
    diagnostic_note(warning, "%s", reason);
}

// An inner use matches nothing, and `$name` whatever the token's own capture can.
static Expr *flatten(Arena *arena, const Declaration *token, const Expr *pattern, bool is_again) {
    if (pattern->kind == EXPR_CAPTURE) {
        return flatten(arena, token, pattern->children.items[0], is_again);
    }
    if (pattern->kind == EXPR_NAME && pattern->target->is_irregular) {
        return flatten(arena, token, pattern->target->body, is_again);
    }
    if (pattern->kind == EXPR_BACKREFERENCE && token->capture && !is_again) {
        return flatten(arena, token, token->capture, true);
    }
    if (pattern->kind == EXPR_BACKREFERENCE || pattern->kind == EXPR_INNER_USE) {
        return expr_wrap(arena, EXPR_NOT, pattern->span, expr_new(arena, EXPR_ANY, pattern->span));
    }
    Expr *copy = expr_copy_node(arena, pattern);
    for (size_t i = 0; i < pattern->children.count; i++) {
        Expr *child = flatten(arena, token, pattern->children.items[i], is_again);
        VEC_PUSH(arena, &copy->children, child);
    }
    return copy;
}

static TermId translate_irregular(Regexes *regexes, const Grammar *grammar,
                                  const Declaration *token, Diagnostics *diagnostics) {
    Arena *arena = regexes->terms.arena;
    Declaration *flat = arena_copy(arena, token, 1, sizeof *token);
    flat->body = flatten(arena, token, token->body, false);
    flat->is_irregular = false;
    warn(
        diagnostics, token,
        "without an external scanner it does not nest, and `$name` takes any text that the token's "
        "own capture could");
    return pattern_translate(regexes, grammar, flat, diagnostics);
}

TermId pattern_translate(Regexes *regexes, const Grammar *grammar, const Declaration *token,
                         Diagnostics *diagnostics) {
    if (token->is_irregular) {
        return translate_irregular(regexes, grammar, token, diagnostics);
    }
    Translator translator = {.regexes = regexes};
    TermId regex = translate(&translator, token->body);
    if (translator.has_left_out) {
        Arena scratch = {0};
        const Dfa *dfa = lexer_build_alone(&scratch, grammar, token);
        if (!dfa || !eliminate_states(regexes, dfa, &regex)) {
            warn(diagnostics, token,
                 "an exact regular expression would be too large, so its lookaheads are dropped "
                 "and its loops are greedy");
        } else if (looks_past_its_end(dfa)) {
            warn(diagnostics, token,
                 "tree-sitter cannot look past a token's end, so it matches whatever follows");
        }
        arena_free(&scratch);
    }
    if (regex_is_too_deep(regexes, regex)) {
        warn(diagnostics, token, "it is nested so deep that `tree-sitter generate` may refuse it");
    }
    return term_nonempty(&regexes->terms, regex);
}
