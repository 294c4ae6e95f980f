// Matches each `$name` with a capture: its token's own, or the one that its mode keeps.
#include <string.h>

#include "check/checker.h"

static void report_second_capture(Checker *checker, const Declaration *token, const Expr *second) {
    Diagnostic *error = diagnostics_error(checker_spoil(checker, token), second->span,
                                          "the token `%s` has a second capture", token->name);
    diagnostic_note_at(error, token->capture->span, "the first is here");
    diagnostic_help(error, "keep one capture, and make a token of each part that needs its own");
}

static void add_capture(Checker *checker, Declaration *token, const Expr *capture) {
    if (!token->capture) {
        token->capture = capture;
    } else if (strcmp(token->capture->text, capture->text) != 0) {
        report_second_capture(checker, token, capture);
    }
}

// A `$name` before any capture of that name can only be the mode's. After a fault, it may be that
// of a capture which was refused.
static void add_backreference(Checker *checker, Declaration *token, const Expr *reference) {
    if (token->capture && (strcmp(token->capture->text, reference->text) == 0 ||
                           checker_facts(checker, token)->is_spoiled)) {
        return;
    }
    if (token->recalled && strcmp(token->recalled->text, reference->text) != 0) {
        Diagnostic *error =
            diagnostics_error(checker_spoil(checker, token), reference->span,
                              "`$%s` stands for no capture before it", reference->text);
        diagnostic_note_at(error, token->recalled->span, "a mode keeps only one, and it is this");
    }
    token->recalled = token->recalled ? token->recalled : reference;
}

static void gather(Checker *checker, Declaration *token, const Expr *pattern) {
    const Declaration *named = pattern->target;
    for (size_t i = 0; i < pattern->children.count; i++) {
        gather(checker, token, pattern->children.items[i]);
    }
    const Expr *reference = named ? named->recalled : pattern;
    if (reference && reference->kind == EXPR_BACKREFERENCE) {
        add_backreference(checker, token, reference);
    }
    const Expr *capture = named ? named->capture : pattern;
    if (capture && capture->kind == EXPR_CAPTURE) {
        add_capture(checker, token, capture);
    }
    token->is_irregular |= token->capture || token->recalled || pattern->kind == EXPR_INNER_USE ||
                           (named && named->is_irregular);
}

// The action that leaves a mode on top, or NULL.
static const Action *entering_action(const Declaration *token) {
    for (size_t i = token->actions.count; i-- > 0;) {
        const Action *action = &token->actions.items[i];
        if (action->kind == ACTION_POP || action->mode.name) {
            return action->mode.name ? action : NULL;
        }
    }
    return NULL;
}

static bool captures(const Declaration *token, const char *name) {
    return token->capture && strcmp(token->capture->text, name) == 0;
}

// A token that only replaces the mode hands on what that kept.
static bool hands_on(const Declaration *token) {
    return !token->capture && !token_action(token, ACTION_PUSH) && !token_action(token, ACTION_POP);
}

static Diagnostic *report_missing(Checker *checker, const Declaration *token) {
    const Expr *reference = token->recalled;
    Diagnostic *error = diagnostics_error(checker_spoil(checker, token), reference->span,
                                          "`$%s` stands for no capture before it", reference->text);
    diagnostic_help(error,
                    "capture the text with `%s:`, earlier in this token or in each token that "
                    "pushes its mode",
                    reference->text);
    return error;
}

static void check_recalled(Checker *checker, const Declaration *token) {
    Declarations tokens = checker->grammar->tokens;
    const char *name = token->recalled->text;
    bool is_entered = false;
    bool is_captured = false;
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        const Declaration *opener = tokens.items[kind];
        const Action *action = entering_action(opener);
        is_captured |= action && captures(opener, name);
        if (!action || !token_is_in_mode(token, action->mode.number)) {
            continue;
        }
        is_entered = true;
        if (!captures(opener, name) && !hands_on(opener)) {
            diagnostic_note_at(report_missing(checker, token), action->span,
                               "`%s` pushes the mode without one", opener->name);
            return;
        }
    }
    if (!is_entered || !is_captured) {
        report_missing(checker, token);
    }
}

void check_captures(Checker *checker) {
    Declarations order = checker->inlining_order;
    for (size_t i = 0; i < order.count; i++) {
        if (order.items[i]->is_token) {
            gather(checker, order.items[i], order.items[i]->body);
        }
    }
    for (size_t i = 0; i < order.count && !checker->has_lost_text; i++) {
        if (order.items[i]->recalled && !order.items[i]->is_fragment) {
            check_recalled(checker, order.items[i]);
        }
    }
}
