#include "check/notation.h"

#include "base/spelling.h"
#include "check/notation_roots.h"

typedef struct Resolver {
    Checker *checker;
    Graph graph;
    Interner counts; // The names that `{n:1..4}` gives, in any production.
    Exprs count_uses;
} Resolver;

static void report_duplicate(Checker *checker, const Declaration *second,
                             const Declaration *first) {
    checker_facts(checker, second)->is_excused = true;
    Diagnostic *error = diagnostics_error(checker_sink(checker, second), second->name_span,
                                          "`%s` is defined twice", second->name);
    diagnostic_note_at(error, first->name_span, "the first definition is here");
    diagnostic_help(error, "rename one: all pages share one set of names");
}

static void declare(Checker *checker, Declaration *production) {
    const Declaration *first = checker_find(checker, production->name);
    if (!first) {
        symbol_table_add(&checker->symbols, production);
    } else if (!first->is_broken) {
        report_duplicate(checker, production, first);
    }
}

static void report_undefined(Checker *checker, const Expr *reference) {
    Diagnostic *error = diagnostics_error(checker->diagnostics, reference->name_span,
                                          "undefined production `%s`", reference->text);
    Speller speller = {.word = reference->text};
    size_t candidate_count = checker_may_spell(checker) ? checker->symbols.declarations.count : 0;
    for (size_t i = 0; i < candidate_count; i++) {
        speller_consider(&speller, checker->symbols.declarations.items[i]->name);
    }
    if (speller.best) {
        checker_facts(checker, checker_find(checker, speller.best))->is_excused = true;
        diagnostic_help(error, "did you mean `%s`?", speller.best);
    } else {
        diagnostic_help(error, "define it, or put it in backticks to match this text");
    }
}

static void resolve_name(Resolver *resolver, const Declaration *user, Expr *reference) {
    reference->target = checker_find(resolver->checker, reference->text);
    if (reference->target) {
        graph_add_edge(&resolver->graph, user, reference);
    } else if (!resolver->checker->grammar->is_incomplete) {
        report_undefined(resolver->checker, reference);
    }
}

static void resolve(Resolver *resolver, const Declaration *user, Expr *expr) {
    if (expr->kind == EXPR_NAME) {
        resolve_name(resolver, user, expr);
    } else if (expr->uses_count) {
        VEC_PUSH(resolver->checker->scratch, &resolver->count_uses, expr);
    } else if (expr->count_name) {
        interner_add_string(&resolver->counts, expr->count_name, NULL);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        resolve(resolver, user, expr->children.items[i]);
    }
}

static void check_counts(const Resolver *resolver) {
    for (size_t i = 0; i < resolver->count_uses.count; i++) {
        const Expr *use = resolver->count_uses.items[i];
        if (interner_find_string(&resolver->counts, use->count_name) == INTERNER_ABSENT) {
            Diagnostic *error = diagnostics_error(resolver->checker->diagnostics, use->name_span,
                                                  "undefined count `%s`", use->count_name);
            diagnostic_help(error, "name it where it is chosen, as in `{%s:1..=8}`",
                            use->count_name);
        }
    }
}

static void run_checks(Checker *checker, Severity of_roots) {
    Declarations productions = checker->grammar->declarations;
    for (size_t i = 0; i < productions.count; i++) {
        declare(checker, productions.items[i]);
    }
    Resolver resolver = {checker, graph_new(checker), .counts.arena = checker->scratch};
    for (size_t i = 0; i < productions.count; i++) {
        resolve(&resolver, productions.items[i], productions.items[i]->body);
        check_notation_surrogates(checker, productions.items[i]);
    }
    if (!checker->has_lost_text) {
        check_counts(&resolver);
        check_notation_roots(checker, &resolver.graph, of_roots);
    }
}

void check_notation(Arena *arena, Grammar *grammar, Severity of_roots, Diagnostics *diagnostics) {
    Arena scratch = {0};
    Checker checker = checker_new(arena, &scratch, grammar, diagnostics);
    run_checks(&checker, of_roots);
    diagnostics_sort(diagnostics);
    arena_free(&scratch);
}
