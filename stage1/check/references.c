// Resolves the names in bodies. A token's reference to a rule stays unresolved.
#include <string.h>

#include "base/spelling.h"
#include "check/checker.h"
#include "check/renaming.h"

typedef struct Resolver {
    Checker *checker;
    Interner undefined; // Each is reported at its first use alone.
    const Declaration *user;
    bool has_named_rule; // The user is a token, and that fault has been reported.
} Resolver;

static void collect_references(Arena *arena, Expr *expr, Exprs *references) {
    if (expr->kind == EXPR_NAME) {
        VEC_PUSH(arena, references, expr);
    }
    if (expr->operand) {
        collect_references(arena, expr->operand, references);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        collect_references(arena, expr->children.items[i], references);
    }
}

static bool may_use(const Declaration *user, const Declaration *target) {
    if (user->is_token) {
        return target->is_token && target != user;
    }
    return !target->is_token || !(target->is_fragment || target->is_skip);
}

static const Declaration *find_similar(Checker *checker, const Declaration *user,
                                       const char *name) {
    const char *toggled = name[0] == '_' ? name + 1 : string_format(checker->scratch, "_%s", name);
    const Declaration *similar = checker_find(checker, toggled);
    if (similar && may_use(user, similar)) {
        return similar;
    }
    if (!checker_may_spell(checker)) {
        return NULL;
    }
    Speller speller = {.word = name};
    for (size_t i = 0; i < checker->symbols.declarations.count; i++) {
        if (may_use(user, checker->symbols.declarations.items[i])) {
            speller_consider(&speller, checker->symbols.declarations.items[i]->name);
        }
    }
    return speller.best ? checker_find(checker, speller.best) : NULL;
}

// For a word that has a meaning in a token, though not as a name; else NULL.
static const char *misplaced_word_help(const char *word) {
    if (strcmp(word, "i") == 0) {
        return "for any letter case, `i` stands directly after a quote or a `)`, and before any "
               "quantifier: `(\"a\" | \"b\")i+`";
    }
    if (strcmp(word, "skip") == 0) {
        return "an action follows an arrow: write `-> skip` before the `;`";
    }
    return strcmp(word, "pop") == 0 ? "an action follows an arrow: write `-> pop` before the `;`"
                                    : NULL;
}

static void report_undefined(Checker *checker, Diagnostics *sink, const Declaration *user,
                             const Expr *reference) {
    const char *name = reference->text;
    bool is_token = grammar_names_token(name);
    Diagnostic *error = diagnostics_error(sink, reference->name_span, "undefined %s `%s`",
                                          is_token ? "token" : "rule", name);
    if (user->is_token && misplaced_word_help(name)) {
        diagnostic_help(error, "%s", misplaced_word_help(name));
        return;
    }
    const Declaration *similar = find_similar(checker, user, name);
    if (similar) {
        checker_facts(checker, similar)->is_excused = true;
        diagnostic_help(error, "did you mean `%s`?", similar->name);
    } else if (user->is_token && !is_token) {
        diagnostic_help(error, "to match this text, put it in quotes: `\"%s\"`", name);
    } else {
        diagnostic_help(error, "declare it: `%s = %s;`", name, is_token ? "\"...\"" : "...");
    }
}

static void resolve_undefined(Resolver *resolver, const Expr *reference) {
    Checker *checker = resolver->checker;
    Diagnostics *sink = checker_spoil(checker, resolver->user);
    if (checker->grammar->is_incomplete || resolver->user->is_broken) {
        return;
    }
    bool is_first_use = interner_insert_string(&resolver->undefined, reference->text);
    if (is_first_use && !checker_names_end_of_input(reference)) {
        report_undefined(checker, sink, resolver->user, reference);
    }
}

static void report_rule_in_token(Checker *checker, const Declaration *token,
                                 const Expr *reference) {
    Diagnostic *error =
        diagnostics_error(checker_spoil(checker, token), reference->name_span,
                          "the token `%s` cannot use the rule `%s`", token->name, reference->text);
    diagnostic_note(error, "a name that begins with a capital is a token, made of characters");
    const Declaration *rule = checker_find(checker, reference->text);
    if (renaming_suits_other_case(token)) {
        diagnostic_help(error, "make `%s` a rule by naming it `%s`", token->name,
                        renaming_other_case(checker, token));
    } else if (renaming_suits_other_case(rule)) {
        diagnostic_help(error, "make `%s` a token by naming it `%s`", rule->name,
                        renaming_other_case(checker, rule));
    } else {
        diagnostic_help(error, "make `%s` a rule, `%s`, and declare a token for each literal in it",
                        token->name, renaming_other_case(checker, token));
    }
}

static void report_unseen_token(Checker *checker, const Declaration *rule, const Expr *reference) {
    const Declaration *token = reference->target;
    Diagnostic *error = diagnostics_error(checker_spoil(checker, rule), reference->name_span,
                                          "a rule cannot use the %s token `%s`",
                                          token->is_fragment ? "fragment" : "skip", token->name);
    if (token->is_fragment) {
        diagnostic_note_at(error, token->name_span, "it is only a piece of other tokens");
        diagnostic_help(error, "name it `%s` to make it a token of its own",
                        renaming_public(checker, token));
    } else {
        diagnostic_note_at(error, token->name_span, "it is skipped before any rule sees it");
        diagnostic_help(error, "remove it here, or remove `-> skip` from its declaration");
    }
}

static void report_indentation_in_token(Checker *checker, const Declaration *token,
                                        const Expr *reference) {
    Diagnostic *error = diagnostics_error(checker_spoil(checker, token), reference->name_span,
                                          "the token `%s` cannot use `%s`, which `@layout` makes",
                                          token->name, reference->text);
    diagnostic_help(error, "name it in a rule instead");
}

static void resolve(Resolver *resolver, Expr *reference) {
    Checker *checker = resolver->checker;
    const Declaration *user = resolver->user;
    Declaration *target =
        reference->target ? reference->target : checker_find(checker, reference->text);
    if (!target) {
        resolve_undefined(resolver, reference);
    } else if (user->is_token && !target->is_token) {
        checker_facts(checker, target)->is_excused = true;
        if (!resolver->has_named_rule) {
            report_rule_in_token(checker, user, reference);
        }
        resolver->has_named_rule = true;
    } else if (user->is_token && target->is_indentation) {
        report_indentation_in_token(checker, user, reference);
    } else {
        reference->target = target;
        checker_facts(checker, target)->is_piece |= user->is_token;
        if (!user->is_token && !may_use(user, target)) {
            report_unseen_token(checker, user, reference);
        }
    }
}

void check_references(Checker *checker) {
    Resolver resolver = {.checker = checker, .undefined = {.arena = checker->scratch}};
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        resolver.user = declarations.items[i];
        resolver.has_named_rule = false;
        Exprs *references = &checker->facts[i].references;
        collect_references(checker->scratch, resolver.user->body, references);
        for (size_t j = 0; j < references->count; j++) {
            resolve(&resolver, references->items[j]);
        }
    }
}
