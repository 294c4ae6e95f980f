// The actions that only an extended file may have, and those that cannot stand together.
#include "base/span.h"
#include "check/checker.h"

static void refuse_modal_skip(Checker *checker, const Declaration *token, const Action *action) {
    Diagnostic *error =
        diagnostics_error(checker_sink(checker, token), action->span,
                          "the skip token `%s` cannot change the mode", token->name);
    diagnostic_help(error, "remove `skip` and name the token in the rules, or match the "
                           "whole stretch to be skipped as one token");
    checker_offer_extended(error);
}

static void refuse_extended_action(Checker *checker, const Declaration *token,
                                   const Action *action) {
    Diagnostic *error =
        diagnostics_error(checker_sink(checker, token), action->span,
                          "the action `%s` is only for extended files", action_name(action->kind));
    if (action->kind == ACTION_MODE) {
        diagnostic_help(error, "write `pop, push(%s)`", action->mode.name);
        checker_offer_extended(error);
    } else {
        diagnostic_help(error, "add the line `@extended;` to this file");
    }
}

static bool is_extended_action(ActionKind kind) {
    return kind == ACTION_MODE || kind == ACTION_KIND || kind == ACTION_MORE;
}

static void check_plain_actions(Checker *checker, const Declaration *token) {
    for (size_t i = 0; i < token->actions.count; i++) {
        const Action *action = &token->actions.items[i];
        if (is_extended_action(action->kind)) {
            refuse_extended_action(checker, token, action);
            return;
        }
        if (token->is_skip && action->kind != ACTION_SKIP) {
            refuse_modal_skip(checker, token, action);
            return;
        }
    }
}

// Whether the action says what becomes of the token's text.
static bool is_outcome(const Action *action) {
    return action->kind == ACTION_KIND || action->kind == ACTION_MORE ||
           action->kind == ACTION_SKIP;
}

static bool names_skip(const Action *action) {
    const Declaration *target = action->kind_name ? action->kind_name->target : NULL;
    return action->kind == ACTION_SKIP || (action->kind_name && (!target || target->is_skip));
}

static bool agree(const Action *first, const Action *second) {
    bool has_skip = first->kind == ACTION_SKIP || second->kind == ACTION_SKIP;
    return has_skip && names_skip(first) && names_skip(second);
}

static void check_outcomes(Checker *checker, const Declaration *token) {
    const Action *first = NULL;
    for (size_t i = 0; i < token->actions.count; i++) {
        const Action *action = &token->actions.items[i];
        if (is_outcome(action) && first && !agree(first, action)) {
            Diagnostic *error = diagnostics_error(
                checker_sink(checker, token), action->span, "`%s` cannot have both `%s` and `%s`",
                token->name, span_brief(checker->scratch, first->span),
                span_brief(checker->scratch, action->span));
            diagnostic_note(error, "a token that comes out as another is a skip if that one is");
            diagnostic_help(error, "keep one of the two actions");
            return;
        }
        first = is_outcome(action) && !first ? action : first;
    }
}

// NULL if a token can come out as this one.
static const char *why_no_kind(const Declaration *target) {
    if (!target || !target->is_token) {
        return target ? "a rule" : "not declared";
    }
    if (target->is_indentation) {
        return "made by `@layout`, and has no text";
    }
    return target->is_fragment ? "a fragment" : NULL;
}

static void resolve_kind(Checker *checker, const Declaration *token, Expr *name) {
    Declaration *target = checker_find(checker, name->text);
    if (!why_no_kind(target)) {
        name->target = target;
        checker_facts(checker, target)->is_shown = true;
    } else if (target || !checker->has_lost_text) {
        Diagnostic *error = diagnostics_error(checker_spoil(checker, token), name->span,
                                              "`kind` needs a token, but `%s` is %s", name->text,
                                              why_no_kind(target));
        diagnostic_help(error, "name a declared token that is no fragment");
    }
}

static void check_token(Checker *checker, const Declaration *token) {
    for (size_t i = 0; i < token->actions.count; i++) {
        if (token->actions.items[i].kind_name) {
            resolve_kind(checker, token, token->actions.items[i].kind_name);
        }
    }
    if (token->is_extended) {
        check_outcomes(checker, token);
    } else {
        check_plain_actions(checker, token);
    }
}

static void warn_of_unseen(Checker *checker, const Declaration *rule, const Expr *reference) {
    const Declaration *token = reference->target;
    const Action *action = token_action(token, ACTION_MORE);
    action = token_shown_as(token) != token ? token_action(token, ACTION_KIND) : action;
    if (action && token->is_extended && !checker_facts(checker, token)->is_shown) {
        Diagnostic *warning = diagnostics_warning(checker_sink(checker, rule), reference->name_span,
                                                  "no token ever comes out as `%s`", token->name);
        diagnostic_note_at(warning, action->span, "this action makes something else of it");
        diagnostic_help(warning, "name the token that it becomes, or remove the action");
    }
}

void check_actions(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        if (declarations.items[i]->is_token && !declarations.items[i]->is_fragment) {
            check_token(checker, declarations.items[i]);
        }
    }
    for (size_t i = 0; i < declarations.count; i++) {
        Exprs references = checker->facts[i].references;
        for (size_t j = 0; j < references.count && !declarations.items[i]->is_token; j++) {
            if (references.items[j]->target) {
                warn_of_unseen(checker, declarations.items[i], references.items[j]);
            }
        }
    }
}
