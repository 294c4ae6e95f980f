#include "lexer/lints.h"

#include "base/ascii.h"
#include "lexer/unicode/unicode.h"

static Bitset find_winners(const Linter *linter) {
    Bitset winners = bitset_new(linter->arena, linter->grammar->tokens.count);
    BITSET_EACH(state, linter->stops) {
        bitset_add(winners, linter->dfa->accept.items[state]);
    }
    return winners;
}

// The tokens that come out whether or not the DFA accepts them.
static Bitset find_excused(const Linter *linter) {
    Declarations tokens = linter->grammar->tokens;
    Bitset excused = bitset_new(linter->arena, tokens.count);
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        const Declaration *shown = token_shown_as(tokens.items[kind]);
        if (shown->kind != kind) {
            bitset_add(excused, shown->kind);
        }
        if (tokens.items[kind]->is_irregular) {
            bitset_add(excused, kind);
        }
    }
    return excused;
}

// An ASCII letter counts in its ASCII cases only: `"select"i` is hidden in every way that matters
// even if it still wins `ſelect`.
static Numbers classes_of(Arena *arena, const Dfa *dfa, uint32_t codepoint, bool ignores_case) {
    Numbers classes = {0};
    numbers_push(arena, &classes, dfa_class_of(dfa, codepoint));
    if (ignores_case && codepoint < DFA_ASCII_COUNT) {
        numbers_push(arena, &classes, dfa_class_of(dfa, ascii_other_case(codepoint)));
    } else if (ignores_case) {
        Charset variants = unicode_case_variants(arena, codepoint);
        for (size_t i = 0; i < variants.count; i++) {
            for (uint32_t other = variants.items[i].first; other <= variants.items[i].last;
                 other++) {
                numbers_push(arena, &classes, dfa_class_of(dfa, other));
            }
        }
    }
    return classes;
}

static Numbers step_all(Arena *arena, const Dfa *dfa, Numbers states, Numbers classes) {
    Numbers targets = {0};
    for (size_t i = 0; i < states.count; i++) {
        for (size_t j = 0; j < classes.count; j++) {
            numbers_push(arena, &targets, dfa_row(dfa, states.items[i])[classes.items[j]]);
        }
    }
    numbers_sort_unique(&targets);
    return targets;
}

// Where the literal's spellings lead from the starts of the token's modes.
static Numbers states_after(Arena *arena, const Linter *linter, const Declaration *token) {
    const Dfa *dfa = linter->dfa;
    Numbers starts =
        dfa->irregulars.tokens.count > 0 ? dfa->irregulars.regular_start : dfa->mode_start;
    Numbers states = {0};
    for (size_t i = 0; i < linter->lexicons.count; i++) {
        if (numbers_rising_have(linter->lexicons.items[i], token->kind)) {
            numbers_push(arena, &states, starts.items[i]);
        }
    }
    const Expr *literal = token_literal(token);
    for (size_t i = 0; i < literal->codepoints.count; i++) {
        Numbers classes =
            classes_of(arena, dfa, literal->codepoints.items[i], literal->ignores_case);
        states = step_all(arena, dfa, states, classes);
    }
    return states;
}

// The token that wins if the input ends in a state that accepts.
static uint32_t final_kind(const Dfa *dfa, uint32_t state) {
    uint32_t last = dfa_row(dfa, state)[dfa_end_class(dfa)];
    return dfa->accept.items[last == DFA_DEAD ? state : last];
}

// The kind of a token that takes the literal's text, or 0 if the literal can win.
static uint32_t find_hider(const Linter *linter, const Declaration *token) {
    Arena scratch = {0};
    Numbers states = states_after(&scratch, linter, token);
    uint32_t hider = states.count > 0 ? final_kind(linter->dfa, states.items[0]) : 0;
    for (size_t i = 0; i < states.count; i++) {
        uint32_t state = states.items[i];
        if (linter->dfa->accept.items[state] == token->kind && bitset_has(linter->stops, state)) {
            hider = 0;
        }
    }
    arena_free(&scratch);
    return hider;
}

static void point_at_hider(Diagnostic *diagnostic, const Declaration *hider) {
    if (hider->is_implied) {
        diagnostic_note_at(diagnostic, hider->name_span,
                           "this literal declares `%s`, which wins over declared tokens",
                           hider->name);
        return;
    }
    diagnostic_note_at(diagnostic, hider->name_span,
                       "`%s` matches the same text, and wins because it is declared first",
                       hider->name);
}

static bool are_same_literal(const Expr *literal, const Expr *other) {
    return other && literal->ignores_case == other->ignores_case &&
           numbers_equal(literal->codepoints, other->codepoints);
}

static bool depends_on_context(const Grammar *grammar, const Declaration *token) {
    return token->after.count > 0 || (grammar->layout && grammar->layout->newline->target == token);
}

static void check_literal(const Linter *linter, const Declaration *token) {
    const Declaration *hider = linter->grammar->tokens.items[find_hider(linter, token)];
    if (!hider) {
        return;
    }
    Severity severity = token->is_extended ? SEVERITY_WARNING : SEVERITY_ERROR;
    Diagnostic *error =
        diagnostics_report(linter->diagnostics, severity, token->name_span,
                           "token `%s` is always hidden by `%s`", token->name, hider->name);
    point_at_hider(error, hider);
    if (are_same_literal(token_literal(token), token_literal(hider)) &&
        !depends_on_context(linter->grammar, token)) {
        diagnostic_help(error, "remove `%s`, and use `%s` in its place", token->name, hider->name);
    } else {
        diagnostic_help(error, "declare `%s` before `%s`", token->name, hider->name);
    }
    if (!token->is_extended) {
        diagnostic_note(error, "in a file with `@extended;` this is only a warning");
    }
}

static void warn_of_loser(const Linter *linter, const Declaration *token) {
    Diagnostic *warning = diagnostics_warning(linter->diagnostics, token->name_span,
                                              "token `%s` can never win", token->name);
    const Declaration *hider = linter->grammar->tokens.items[linter->beaten_by.items[token->kind]];
    if (!hider) {
        diagnostic_note(warning, "it matches no text, or only where another token beats it");
        return;
    }
    point_at_hider(warning, hider);
    diagnostic_help(
        warning, "declare `%s` before `%s`, or name it `_%s` if it is only a part of other tokens",
        token->name, hider->name, token->name);
}

static void warn_of_emptiness(const Linter *linter, const Declaration *token) {
    Diagnostic *warning = diagnostics_warning(linter->diagnostics, token->name_span,
                                              "token `%s` can match the empty string", token->name);
    diagnostic_note(warning, "the lexer never makes a token of no characters");
    diagnostic_help(warning,
                    "make it take at least one, as with `+` for `*`, and write `%s?` in rules "
                    "where it may be missing",
                    token->name);
}

// `!.` is the way to declare a token that matches no text.
static bool is_void(const Expr *pattern) {
    return pattern->kind == EXPR_NOT && pattern->children.items[0]->kind == EXPR_ANY;
}

static bool is_empty_skip(const Dfa *dfa, const Declaration *token) {
    for (size_t i = 0; i < dfa->empty_skips.count; i++) {
        if (dfa->empty_skips.items[i] == token->kind) {
            return true;
        }
    }
    return false;
}

void lints_report(const Linter *linter) {
    Bitset winners = find_winners(linter);
    Bitset excused = find_excused(linter);
    for (size_t kind = TOKEN_EOF + 1; kind < linter->grammar->tokens.count; kind++) {
        const Declaration *token = linter->grammar->tokens.items[kind];
        bool can_be_empty = linter->shapes[token->index].can_be_empty;
        if (is_void(token->body) || token->is_indentation || is_empty_skip(linter->dfa, token)) {
            continue;
        }
        if (can_be_empty) {
            warn_of_emptiness(linter, token);
        }
        if (bitset_has(excused, kind)) {
            continue;
        }
        if (token_literal(token) && !can_be_empty) {
            check_literal(linter, token);
        } else if (!bitset_has(winners, kind) && (!can_be_empty || linter->beaten_by.items[kind])) {
            warn_of_loser(linter, token);
        }
    }
}
