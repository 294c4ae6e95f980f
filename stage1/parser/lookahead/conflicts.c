#include "parser/lookahead/conflicts.h"

#include "parser/lookahead/witness.h"

enum {
    MAX_CONTEXT_DEPTH = 3,
    MAX_CONTEXTS = 64,
    MAX_SHOWN_TOKENS = 12,
};

// A search for the uses of a rule that each leave its decision free of conflict.
typedef struct ContextSearch {
    const Search *failed;
    Bitset contested;
    uint32_t calls[MAX_CONTEXT_DEPTH]; // Innermost first.
    size_t budget;
    const Declaration *outermost; // The last rule whose uses had to be told apart.
    size_t deepest;
} ContextSearch;

static bool is_clear_in_context(const ContextSearch *context, size_t depth) {
    const Prefixes *failed = &context->failed->prefixes;
    Arena scratch = {0};
    Search search = {.prefixes = prefixes_new(&scratch, failed->automaton, failed->decision),
                     .arena = &scratch};
    uint32_t stack = EMPTY_STACK;
    for (size_t i = depth; i-- > 0;) {
        uint32_t after = failed->automaton->states.items[context->calls[i]].next;
        stack = prefixes_push(&search.prefixes, stack, after);
    }
    search_decision(&search, stack, context->contested);
    bool is_clear = search.clashes.count == 0 && !search_gave_up(&search);
    arena_free(&scratch);
    return is_clear;
}

static bool is_clear_in_each_use(ContextSearch *context, uint32_t state, size_t depth) {
    const Automaton *automaton = context->failed->prefixes.automaton;
    const Routine *routine = &automaton->routines.items[automaton->states.items[state].routine];
    if (depth == MAX_CONTEXT_DEPTH || !routine->rule || routine->callers.count > context->budget) {
        return false;
    }
    context->budget -= routine->callers.count;
    if (depth >= context->deepest) {
        context->deepest = depth;
        context->outermost = routine->rule;
    }
    for (size_t i = 0; i < routine->callers.count; i++) {
        context->calls[depth] = routine->callers.items[i];
        if (!is_clear_in_context(context, depth + 1) &&
            !is_clear_in_each_use(context, routine->callers.items[i], depth + 1)) {
            return false;
        }
    }
    return true;
}

// Returns whether the conflict comes only of mixing up what follows the rule's several uses.
static bool explain_mixed_uses(const Search *search, Bitset contested, Diagnostic *error) {
    const Automaton *automaton = search->prefixes.automaton;
    uint32_t state = search->prefixes.decision->state;
    const Declaration *rule =
        automaton->routines.items[automaton->states.items[state].routine].rule;
    ContextSearch context = {.failed = search, .contested = contested, .budget = MAX_CONTEXTS};
    if (!search->prefixes.needs_context || rule->is_left || rule->is_fragment ||
        !is_clear_in_each_use(&context, state, 0)) {
        return false;
    }
    diagnostic_note(error,
                    "no one use of `%s` has this conflict, but the analysis is strong LL(k): what "
                    "follows a rule is what follows any of its uses",
                    rule->name);
    if (context.outermost == rule) {
        diagnostic_help(error, "make it a fragment, `_%s`: each use then has its own lookahead",
                        rule->name);
    } else {
        diagnostic_help(error,
                        "make a fragment of it, `_%s`, and of the rules that lead to it from `%s` "
                        "on: each use then has its own lookahead",
                        rule->name, context.outermost->name);
    }
    return true;
}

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
             witness.kind != CLASH_AMBIGUOUS || tokens.count > MAX_SHOWN_TOKENS ? " ...`" : "`");
    return text_string(&text);
}

static void explain_kind(Diagnostic *error, ClashKind kind) {
    if (kind == CLASH_AMBIGUOUS) {
        diagnostic_note(error, "the same input can follow either way, so no lookahead can choose");
    } else if (kind == CLASH_ENDLESS) {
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
        diagnostics, decision->arms.items[witness.first_arm].expr->span,
        "two alternatives in `%s` conflict: both fit %s", decision->rule->name, tokens);
    diagnostic_note_at(error, decision->arms.items[witness.second_arm].expr->span,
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
    const Expr *expr = is_operator ? decision->arms.items[witness.first_arm].expr : decision->expr;
    return diagnostics_error(diagnostics, expr->span,
                             "this %s in `%s` conflicts with what follows it: %s fits both "
                             "going in and going past",
                             describe_repeat(decision), decision->rule->name, tokens);
}

static void suggest_fix(Diagnostic *error, const Decision *decision, Witness witness,
                        bool is_repeat) {
    if (is_repeat) {
        diagnostic_help(error,
                        "mark the rule `@greedy %s = ...` to go in whenever both fit, or put a cut "
                        "`=>` in the body after what tells them apart",
                        decision->rule->name);
    } else if (witness.kind == CLASH_AMBIGUOUS) {
        diagnostic_help(error, "change one of them so that no input fits both, or end the first "
                               "with a cut `=>` to prefer it");
    } else {
        diagnostic_help(error, "write the common start once, as in `x (a | b)`, or put a cut `=>` "
                               "in the first after what tells them apart");
    }
}

void conflicts_report(Search *search, Bitset contested, Diagnostics *diagnostics) {
    const Decision *decision = search->prefixes.decision;
    Witnesses witnesses = witnesses_find(search);
    for (size_t i = 0; i < witnesses.count; i++) {
        Witness witness = witnesses.items[i];
        const char *tokens =
            spell_tokens(search->prefixes.arena, search->prefixes.automaton->grammar, witness);
        bool is_repeat = !decision->arms.items[witness.second_arm].expr;
        Diagnostic *error = is_repeat ? report_repeat(decision, witness, tokens, diagnostics)
                                      : report_alternatives(decision, witness, tokens, diagnostics);
        if (!explain_mixed_uses(search, contested, error)) {
            explain_kind(error, witness.kind);
            suggest_fix(error, decision, witness, is_repeat);
        }
    }
}

void conflicts_report_cost(const Decision *decision, Diagnostics *diagnostics) {
    Diagnostic *error = diagnostics_error(
        diagnostics, decision->expr->span,
        "working out the lookahead for this decision in `%s` takes too long", decision->rule->name);
    diagnostic_note(error, "its alternatives begin alike in too many ways");
    diagnostic_help(error, "write their common start once, as in `x (a | b)`");
}
