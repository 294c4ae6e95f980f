#include "parser/lookahead/conflicts.h"

#include "parser/lookahead/example.h"
#include "parser/lookahead/mixed_uses.h"

enum {
    MAX_SHOWN_TOKENS = 12,
    MAX_RANKED_WORK = 10 * EXPLAINING_WORK,
};

#define DIVERGENCE_MARK "\xE2\x80\xA2" // A bullet.

static const char *spell_tokens(Arena *arena, const Grammar *grammar, Witness witness) {
    Numbers tokens = witness.tokens;
    if (tokens.items[0] == TOKEN_EOF) {
        return "the end of input";
    }
    Text text = {.arena = arena};
    for (size_t i = 0; i < tokens.count && i < MAX_SHOWN_TOKENS && tokens.items[i] != TOKEN_EOF;
         i++) {
        text_add_format(&text, "%s%s", i == 0 ? "`" : " ",
                        grammar->tokens.items[tokens.items[i]]->name);
    }
    text_add(&text,
             witness.kind != CONFLICT_AMBIGUOUS || tokens.count > MAX_SHOWN_TOKENS ? " ...`" : "`");
    return text_string(&text);
}

static void show_example(Diagnostic *error, ConfigSets *sets, Witness witness) {
    Example example = example_find(sets, witness);
    if (!example.rule) {
        return;
    }
    Text text = {.arena = sets->arena};
    for (size_t i = 0; i <= example.tokens.count; i++) {
        text_add(&text, i == example.divergence ? " " DIVERGENCE_MARK : "");
        if (i < example.tokens.count) {
            Declarations tokens = sets->automaton->grammar->tokens;
            text_add_format(&text, " %s", tokens.items[example.tokens.items[i]]->name);
        }
    }
    diagnostic_note(error, "for example, `%s` can be `%s`, where the two readings part at the dot",
                    example.rule->name, text_string(&text) + 1);
}

static void explain_kind(Diagnostic *error, ConflictKind kind) {
    if (kind == CONFLICT_AMBIGUOUS) {
        diagnostic_note(error, "the same input can follow either way, so no lookahead can choose");
    } else if (kind == CONFLICT_ENDLESS) {
        diagnostic_note(error, "both ways can go on alike for any number of tokens, so no "
                               "lookahead can choose");
    } else {
        diagnostic_note(error,
                        "both ways can go on alike for more than %d tokens, which is the "
                        "most that a decision looks at",
                        MAX_LOOKAHEAD);
    }
}

static Diagnostic *report_alternatives(const Decision *decision, Witness witness,
                                       const char *tokens, Diagnostics *diagnostics) {
    Diagnostic *error = diagnostics_error(
        diagnostics, decision->alternatives.items[witness.first_alternative].expr->span,
        "two alternatives in `%s` conflict: both fit %s", decision->rule->name, tokens);
    diagnostic_note_at(error, decision->alternatives.items[witness.second_alternative].expr->span,
                       "the other alternative is here");
    return error;
}

static const char *describe_repeat(const Decision *decision) {
    if (decision->kind == DECISION_OPERATORS) {
        return "operator";
    }
    return decision->expr->max == 1 ? "optional part" : "loop";
}

static Diagnostic *report_repeat(const Decision *decision, Witness witness, const char *tokens,
                                 Diagnostics *diagnostics) {
    bool is_operator = decision->kind == DECISION_OPERATORS;
    const Expr *expr =
        is_operator ? decision->alternatives.items[witness.first_alternative].expr : decision->expr;
    return diagnostics_error(diagnostics, expr->span,
                             "this %s in `%s` conflicts with what follows it: %s fits both "
                             "going in and going past",
                             describe_repeat(decision), decision->rule->name, tokens);
}

static void suggest_for_repeat(Diagnostic *error, const Unsettled *unsettled, ConflictKind kind) {
    const Decision *decision = unsettled->decision;
    if (unsettled->suits_greed) {
        diagnostic_help(error, "mark the rule `@greedy %s = ...` to go in whenever both fit",
                        decision->rule->name);
        return;
    }
    diagnostic_note(error, "a greedy choice is no safe fix: going in could reject valid input");
    if (decision->kind == DECISION_OPERATORS) {
        diagnostic_help(error,
                        "where this input can follow `%s`, put a rule in its place that "
                        "lacks this operator",
                        decision->rule->name);
    } else if (kind == CONFLICT_AMBIGUOUS) {
        diagnostic_help(error, "change the rules so that only one way fits, as with a token that "
                               "ends this part or that begins what follows");
    } else {
        diagnostic_help(error,
                        "write the common start once, as `x (a x)?` for `(x a)? x`, or put a "
                        "cut `=>` in this part after a token that going past cannot have there");
    }
}

static void suggest_for_alternatives(Diagnostic *error, ConflictKind kind) {
    if (kind == CONFLICT_AMBIGUOUS) {
        diagnostic_help(error,
                        "change one of them so that no input fits both, or end the first "
                        "with a cut `=>` if it is to win even where the other would take more");
    } else {
        diagnostic_help(error, "write the common start once, as in `x (a | b)`, or put a cut `=>` "
                               "in the first after what tells them apart");
    }
}

static void suggest_order(Diagnostic *error, const Decision *decision, bool is_repeat) {
    if (is_repeat) {
        diagnostic_help(error,
                        "or mark the rule `@ordered %s = ...`: it then goes in, and goes past only "
                        "if the rest of the input cannot be parsed that way",
                        decision->rule->name);
    } else {
        diagnostic_help(error,
                        "or mark the rule `@ordered %s = ...`: it then takes the earlier "
                        "alternative, unless the rest of the input cannot be parsed that way",
                        decision->rule->name);
    }
}

static void suggest_rewriting(Diagnostic *error, const Unsettled *unsettled, ConflictKind kind,
                              bool is_repeat) {
    if (is_repeat) {
        suggest_for_repeat(error, unsettled, kind);
    } else {
        suggest_for_alternatives(error, kind);
    }
}

static void report_witness(const Unsettled *unsettled, Search *search, Witness witness,
                           Diagnostics *diagnostics) {
    const Decision *decision = unsettled->decision;
    const char *tokens = spell_tokens(search->sets.arena, search->sets.automaton->grammar, witness);
    bool is_repeat = !decision->alternatives.items[witness.second_alternative].expr;
    Diagnostic *error = is_repeat ? report_repeat(decision, witness, tokens, diagnostics)
                                  : report_alternatives(decision, witness, tokens, diagnostics);
    show_example(error, &search->sets, witness);
    if (!mixed_uses_explain(search, unsettled->contested, error)) {
        explain_kind(error, witness.kind);
        suggest_rewriting(error, unsettled, witness.kind, is_repeat);
    }
    suggest_order(error, decision, is_repeat);
}

static Search search_again(Arena *arena, const Automaton *automaton, const Unsettled *unsettled,
                           const uint32_t *ranks) {
    Search search = {.sets = config_sets_new(arena, automaton, unsettled->decision),
                     .arena = arena,
                     .work_limit = ranks ? MAX_RANKED_WORK : 0};
    search.sets.ranks = ranks;
    search_decision(&search, EMPTY_STACK, unsettled->contested);
    return search;
}

// Ordinary tokens first give the best example. Where they lead to no conflict soon, the order of
// the first search is known to.
static void report_conflicts(const Automaton *automaton, const Unsettled *unsettled,
                             const uint32_t *ranks, Diagnostics *diagnostics) {
    Arena scratch = {0};
    Search search = search_again(&scratch, automaton, unsettled, ranks);
    if (search.conflicts.count == 0) {
        search = search_again(&scratch, automaton, unsettled, NULL);
        search.sets.ranks = ranks;
    }
    Witnesses witnesses = witnesses_find(&search);
    for (size_t i = 0; i < witnesses.count; i++) {
        report_witness(unsettled, &search, witnesses.items[i], diagnostics);
    }
    arena_free(&scratch);
}

static void report_cost(const Decision *decision, Diagnostics *diagnostics) {
    Diagnostic *error = diagnostics_error(
        diagnostics, decision->expr->span,
        "working out the lookahead for this decision in `%s` takes too long", decision->rule->name);
    diagnostic_note(error, "its alternatives begin alike in too many ways");
    diagnostic_help(error, "write their common start once, as in `x (a | b)`");
    suggest_order(error, decision, decision->kind != DECISION_CHOICE);
}

void conflicts_report(const Automaton *automaton, const Unsettled *unsettled, const uint32_t *ranks,
                      Diagnostics *diagnostics) {
    if (unsettled->is_too_costly) {
        report_cost(unsettled->decision, diagnostics);
    } else {
        report_conflicts(automaton, unsettled, ranks, diagnostics);
    }
}
