// `@after`, `@soft`, `@contextual` and `@layout`: where they stand, and the tokens that they name.
#include "base/span.h"
#include "check/checker.h"

// Why rules never see the token under its own kind, or NULL if they do.
static const char *why_unseen(const Declaration *token) {
    if (!token->is_token || token->is_fragment) {
        return token->is_token ? "a fragment" : "a rule";
    }
    if (token->is_skip) {
        return "a skip token";
    }
    if (token_action(token, ACTION_MORE)) {
        return "only a part of a token";
    }
    return token_shown_as(token) != token ? "turned into another kind" : NULL;
}

static void report_unknown(Checker *checker, const Declaration *owner, const Expr *item) {
    Diagnostics *sink = checker_spoil(checker, owner);
    const char *text = span_brief(checker->scratch, item->span);
    if (checker->has_lost_text) {
        return;
    }
    if (item->kind == EXPR_NAME && checker_names_end_of_input(item)) {
        Diagnostic *error = diagnostics_error(sink, item->span, "`EOF` is no token to list");
        diagnostic_help(error, "take it out of the list");
        return;
    }
    if (item->kind == EXPR_NAME) {
        Diagnostic *error = diagnostics_error(sink, item->span, "undefined token `%s`", text);
        diagnostic_help(error, "declare it: `%s = \"...\";`", text);
        return;
    }
    Diagnostic *error = diagnostics_error(sink, item->span, "no token has the text %s", text);
    diagnostic_help(error, "declare a token whose whole pattern is `%s`", text);
    if (!owner->is_extended) {
        checker_offer_extended(error);
    }
}

static void refuse_item(Checker *checker, const Declaration *owner, Expr *item, const char *word,
                        const char *reason) {
    Diagnostic *error =
        diagnostics_error(checker_spoil(checker, owner), item->span,
                          "`%s` cannot name `%s`, which is %s", word, item->target->name, reason);
    diagnostic_help(error, "name another token, or take this one out of the list");
    item->target = NULL;
}

static void resolve_list(Checker *checker, const Declaration *owner, Exprs list, const char *word) {
    for (size_t i = 0; i < list.count; i++) {
        Expr *item = list.items[i];
        item->target = item->kind == EXPR_NAME ? checker_find(checker, item->text) : item->target;
        if (!item->target) {
            report_unknown(checker, owner, item);
        } else if (item->target->is_indentation) {
            refuse_item(checker, owner, item, word, "made by `@layout`");
        } else if (why_unseen(item->target)) {
            refuse_item(checker, owner, item, word, why_unseen(item->target));
        }
    }
}

static void check_soft_keywords(Checker *checker, const Declaration *token) {
    resolve_list(checker, token, token->soft, "@soft");
    for (size_t i = 0; i < token->soft.count; i++) {
        Expr *item = token->soft.items[i];
        if (item->target && item->target->soft.count > 0) {
            refuse_item(checker, token, item, "@soft", "marked `@soft` itself");
        }
        // The keywords are part of each rule that names the token.
        checker->grammar->soundness.rules &= item->target != NULL;
    }
}

static void refuse_owner(Checker *checker, const Declaration *owner, const char *word,
                         const char *reason) {
    Diagnostic *error =
        diagnostics_error(checker_spoil(checker, owner), owner->name_span,
                          "`%s` cannot mark `%s`, which is %s", word, owner->name, reason);
    diagnostic_help(error, "remove the annotation, or move it to a token that rules name");
}

static void check_declaration(Checker *checker, const Declaration *owner) {
    const char *unseen = why_unseen(owner);
    if (owner->after.count > 0 && (!owner->is_token || owner->is_fragment)) {
        refuse_owner(checker, owner, "@after", unseen);
    } else if (unseen && (owner->is_contextual || owner->soft.count > 0)) {
        refuse_owner(checker, owner, owner->is_contextual ? "@contextual" : "@soft", unseen);
    }
    resolve_list(checker, owner, owner->after, "@after");
    check_soft_keywords(checker, owner);
}

// A bracket may be in several pairs, as in `"[" "]", "[" ")"`, but only on one side.
static void check_brackets(Checker *checker, const Layout *layout) {
    Exprs brackets = layout->brackets;
    for (size_t i = 0; i < brackets.count; i++) {
        Expr *item = brackets.items[i];
        bool is_both = false;
        for (size_t j = 1 - i % 2; j < i; j += 2) {
            is_both |= brackets.items[j]->target == item->target;
        }
        if (item->target && (is_both || item->target == layout->newline->target)) {
            refuse_item(checker, layout->indent, item, "@layout", "in another role there already");
        }
    }
}

static void check_layout(Checker *checker, Layout *layout) {
    resolve_list(checker, layout->indent, (Exprs){&layout->newline, 1, 1}, "@layout");
    resolve_list(checker, layout->indent, layout->brackets, "@layout");
    check_brackets(checker, layout);
    if (layout->newline->target && layout->newline->target->is_contextual) {
        refuse_item(checker, layout->indent, layout->newline, "@layout", "contextual");
    }
}

void check_token_lists(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        if (!declaration_is_added(declarations.items[i])) {
            check_declaration(checker, declarations.items[i]);
        }
    }
    if (checker->grammar->layout) {
        check_layout(checker, checker->grammar->layout);
    }
}
