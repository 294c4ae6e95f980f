// Numbers tokens, rules and labels, bounds their counts, and finds the start rule.
#include "check/checker.h"
#include "check/renaming.h"

enum {
    MAX_COUNT = 0xFFFE // Events hold each number in 16 bits, and 0xFFFF marks a lex failure.
};

// Reports the first of its sort that passes the limit; `ordinal` counts from 1.
static void check_count(Checker *checker, size_t ordinal, Span span, const char *sort) {
    if (ordinal == MAX_COUNT + 1) {
        diagnostics_error(checker->diagnostics, span, "too many %s: a grammar can have %d", sort,
                          MAX_COUNT);
        checker->grammar->soundness = (Soundness){.tokens = false, .rules = false};
    }
}

static void number_kind(Checker *checker, Declaration *declaration) {
    Grammar *grammar = checker->grammar;
    Declarations *kinds = declaration->is_token ? &grammar->tokens : &grammar->rules;
    declaration->kind = (uint32_t)kinds->count;
    VEC_PUSH(checker->arena, kinds, declaration);
    if (declaration->is_token) {
        check_count(checker, declaration->kind, declaration->name_span, "tokens");
    } else {
        check_count(checker, kinds->count, declaration->name_span, "public rules");
    }
}

static void check_mode_count(Checker *checker, const Declaration *declaration) {
    for (size_t i = 0; i < declaration->modes.count && checker->grammar->soundness.tokens; i++) {
        const ModeName *mode = &declaration->modes.items[i];
        check_count(checker, mode->number + 1, mode->span, "modes");
    }
}

static void refuse_label(Checker *checker, const Declaration *token, const Expr *labelled) {
    Span span = {labelled->span.source, labelled->span.start, labelled->name_span.start};
    Diagnostic *error = diagnostics_error(checker_spoil(checker, token), span,
                                          "a token's pattern cannot have a label");
    diagnostic_help(error, "remove `%s:`, since a token is one event", labelled->label);
    diagnostic_note(error, "it would be a capture if some `$%s` stood for it", labelled->label);
}

static void gather_labels(Checker *checker, Interner *labels, const Declaration *user,
                          const Expr *expr) {
    bool is_new = false;
    if (expr->label && user->is_token) {
        refuse_label(checker, user, expr);
    } else if (expr->label) {
        interner_add_string(labels, expr->label, &is_new);
    }
    if (is_new) {
        VEC_PUSH(checker->arena, &checker->grammar->labels, expr->label);
        check_count(checker, labels->keys.count, expr->span, "labels");
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        gather_labels(checker, labels, user, expr->children.items[i]);
    }
}

static void number_labels(Checker *checker, const Interner *labels, const Declaration *rule) {
    Exprs references = checker_facts(checker, rule)->references;
    for (size_t i = 0; i < references.count; i++) {
        Expr *reference = references.items[i];
        if (reference->label) {
            reference->label_number = interner_find_string(labels, reference->label) + 1;
        }
    }
}

static const Declaration *first_rule_of(Declarations declarations, const Source *source) {
    for (size_t i = 0; i < declarations.count; i++) {
        const Declaration *rule = declarations.items[i];
        if (!rule->is_token && rule->parameters.count == 0 && !declaration_is_added(rule) &&
            rule->name_span.source == source) {
            return rule;
        }
    }
    return NULL;
}

static void report_no_start(Checker *checker) {
    const Grammar *grammar = checker->grammar;
    const Source *main_file = grammar->sources.items[0];
    const Declaration *fragment = first_rule_of(grammar->declarations, main_file);
    Span span = fragment ? fragment->name_span : (Span){.source = main_file};
    Diagnostic *error = diagnostics_error(checker->diagnostics, span, "the %s has no public rule",
                                          grammar->rules.count > 0 ? "main file" : "grammar");
    if (fragment) {
        diagnostic_help(error, "a leading `_` makes a fragment; name this rule `%s`",
                        renaming_public(checker, fragment));
    } else {
        diagnostic_help(error, "add a rule to start from, with a name in lower case: "
                               "`document = ...;`");
    }
}

static void find_start(Checker *checker) {
    Grammar *grammar = checker->grammar;
    const Declaration *start =
        grammar->start ? grammar->start : first_rule_of(grammar->rules, grammar->sources.items[0]);
    if (start) {
        grammar->start = grammar->rules.items[start->kind];
        return;
    }
    checker->grammar->soundness.rules = false;
    if (!grammar->is_incomplete) {
        report_no_start(checker);
    }
}

void check_numbering(Checker *checker) {
    Grammar *grammar = checker->grammar;
    Interner labels = {.arena = checker->scratch};
    VEC_PUSH(checker->arena, &grammar->tokens, NULL);
    VEC_PUSH(checker->arena, &grammar->labels, "");
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        Declaration *declaration = grammar->declarations.items[i];
        if (declaration->origin) {
            declaration->kind = declaration->origin->kind;
        } else if (!declaration->is_fragment) {
            number_kind(checker, declaration);
        }
        check_mode_count(checker, declaration);
        // Labels are numbered in the order of the text, which copies of rules do not keep.
        if (!declaration->origin) {
            gather_labels(checker, &labels, declaration,
                          declaration->written ? declaration->written : declaration->body);
        }
    }
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        const Declaration *rule = grammar->declarations.items[i];
        if (!rule->is_token) {
            gather_labels(checker, &labels, rule, rule->body);
            number_labels(checker, &labels, rule);
        }
    }
    find_start(checker);
}
