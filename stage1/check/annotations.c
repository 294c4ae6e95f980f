// Annotations and actions on a declaration that cannot have them.
#include "check/checker.h"
#include "check/renaming.h"

static bool comes_after_start_rule(const Grammar *grammar, const Declaration *declaration) {
    for (size_t i = 0; i < declaration->index; i++) {
        const Declaration *earlier = grammar->declarations.items[i];
        if (!earlier->is_token && !earlier->is_fragment) {
            return true;
        }
    }
    return false;
}

static void suggest_other_case(Checker *checker, Diagnostic *error,
                               const Declaration *declaration) {
    if (renaming_suits_other_case(declaration) &&
        (declaration->is_token || comes_after_start_rule(checker->grammar, declaration))) {
        diagnostic_help(error, "remove it, or make this a %s by naming it `%s`",
                        declaration->is_token ? "rule" : "token",
                        renaming_other_case(checker, declaration));
    } else {
        diagnostic_help(error, "remove it");
    }
}

static void report_misplaced(Checker *checker, const Declaration *declaration, Span span,
                             const char *what) {
    Diagnostic *error = diagnostics_error(
        checker_sink(checker, declaration), span, "`%s` is for %s, but `%s` is a %s", what,
        declaration->is_token ? "rules" : "tokens", declaration->name,
        declaration->is_token ? "token" : "rule");
    suggest_other_case(checker, error, declaration);
}

static const char *spell_action(const Checker *checker, const Action *action) {
    return string_format(checker->scratch, "-> %s", action_name(action->kind));
}

static void check_rule(Checker *checker, const Declaration *rule) {
    if (rule->modes.count > 0) {
        report_misplaced(checker, rule, rule->modes.items[0].span, "@mode");
    }
    if (rule->actions.count > 0) {
        const Action *action = &rule->actions.items[0];
        report_misplaced(checker, rule, action->span, spell_action(checker, action));
    }
}

static void check_fragment_token(Checker *checker, const Declaration *token) {
    if (token->actions.count > 0) {
        const Action *action = &token->actions.items[0];
        Diagnostic *error = diagnostics_error(checker_sink(checker, token), action->span,
                                              "the fragment `%s` cannot have `%s`", token->name,
                                              spell_action(checker, action));
        diagnostic_note(error, "a fragment is only a piece of other tokens");
        diagnostic_help(error, "name it `%s`, or move the action to a token that uses it",
                        renaming_public(checker, token));
        checker_facts(checker, token)->is_excused = true;
    } else if (token->modes.count > 0) {
        Diagnostic *warning =
            diagnostics_warning(checker_sink(checker, token), token->modes.items[0].span,
                                "`@mode` has no effect on the fragment `%s`", token->name);
        diagnostic_help(warning, "remove it: a token in any mode can use any fragment");
    }
}

static void check_token(Checker *checker, const Declaration *token) {
    if (token->is_greedy) {
        report_misplaced(checker, token, token->name_span, "@greedy");
    }
    if (token->is_left) {
        report_misplaced(checker, token, token->name_span, "@left");
    }
    if (token->is_ordered) {
        report_misplaced(checker, token, token->name_span, "@ordered");
    }
    if (token->is_fragment) {
        check_fragment_token(checker, token);
    }
}

void check_annotations(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        if (declarations.items[i]->is_token) {
            check_token(checker, declarations.items[i]);
        } else {
            check_rule(checker, declarations.items[i]);
        }
    }
}
