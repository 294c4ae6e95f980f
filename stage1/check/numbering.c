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
        checker->soundness = (Soundness){.tokens = false, .rules = false};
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
    for (size_t i = 0; i < declaration->modes.count && checker->soundness.tokens; i++) {
        const ModeName *mode = &declaration->modes.items[i];
        check_count(checker, mode->number + 1, mode->span, "modes");
    }
}

static void number_label(Checker *checker, Interner *labels, Expr *reference) {
    bool is_new = false;
    reference->label_number = interner_add_string(labels, reference->label, &is_new) + 1;
    if (is_new) {
        VEC_PUSH(checker->arena, &checker->grammar->labels, reference->label);
        check_count(checker, reference->label_number, reference->span, "labels");
    }
}

static void check_label(Checker *checker, Interner *labels, const Declaration *user,
                        Expr *reference) {
    const Declaration *target = reference->target;
    Span span = {reference->span.source, reference->span.start, reference->name_span.start};
    if (user->is_token) {
        Diagnostic *error = diagnostics_error(checker_sink(checker, user), span,
                                              "a token's pattern cannot have a label");
        diagnostic_help(error, "remove `%s:`, since a token is one event", reference->label);
    } else if (target && target->is_fragment && !target->is_token) {
        Diagnostic *error =
            diagnostics_error(checker_sink(checker, user), span,
                              "the fragment `%s` has no event to carry a label", target->name);
        diagnostic_help(error, "label the items inside it, or make it public by naming it `%s`",
                        renaming_public(checker, target));
    } else {
        number_label(checker, labels, reference);
    }
}

static void check_labels(Checker *checker, Interner *labels, const Declaration *user) {
    Exprs references = checker_facts(checker, user)->references;
    for (size_t i = 0; i < references.count; i++) {
        if (references.items[i]->label) {
            check_label(checker, labels, user, references.items[i]);
        }
    }
}

static const Declaration *first_rule_of(Declarations declarations, const Source *source) {
    for (size_t i = 0; i < declarations.count; i++) {
        if (!declarations.items[i]->is_token && declarations.items[i]->name_span.source == source) {
            return declarations.items[i];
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
    const Declaration *start = first_rule_of(grammar->rules, grammar->sources.items[0]);
    if (start) {
        grammar->start = grammar->rules.items[start->kind];
        return;
    }
    checker->soundness.rules = false;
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
        if (!declaration->is_fragment) {
            number_kind(checker, declaration);
        }
        check_mode_count(checker, declaration);
        check_labels(checker, &labels, declaration);
    }
    find_start(checker);
}
