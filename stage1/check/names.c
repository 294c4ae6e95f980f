// The names that a grammar declares: reserved ones, duplicates and near twins.
#include <string.h>

#include "check/checker.h"
#include "check/renaming.h"

static void report_duplicate(Checker *checker, const Declaration *second,
                             const Declaration *first) {
    checker_facts(checker, second)->is_excused = true;
    Diagnostic *error = diagnostics_error(checker_spoil(checker, second), second->name_span,
                                          "`%s` is declared twice", second->name);
    diagnostic_note_at(error, first->name_span, "the first declaration is here");
    if (first->is_indentation != second->is_indentation) {
        diagnostic_help(error, "remove the declaration of `%s`: `@layout` makes that token itself",
                        second->name);
    } else if (first->name_span.source == second->name_span.source) {
        diagnostic_help(error, "rename one, or join the two bodies with `|`");
    } else {
        diagnostic_help(error, "rename one: a grammar and its imports share one set of names");
    }
}

static void check_case_twin(Checker *checker, const Declaration *declaration) {
    const Declaration *twin = checker_find(checker, renaming_twin(checker, declaration->name));
    if (!twin || declaration->is_extended || twin->is_extended) {
        return;
    }
    Diagnostic *error =
        diagnostics_error(checker_sink(checker, declaration), declaration->name_span,
                          "`%s` and `%s` differ only in the case of their first letter",
                          declaration->name, twin->name);
    diagnostic_note_at(error, twin->name_span, "`%s` is declared here", twin->name);
    const char *token = declaration->is_token ? declaration->name : twin->name;
    const char *capitals = checker_recase(checker, token, true);
    if (checker_find(checker, capitals) || strcmp(capitals, token) == 0) {
        diagnostic_help(error, "rename one of them");
    } else {
        diagnostic_help(error, "rename the token, for example to `%s`", capitals);
    }
    checker_offer_extended(error);
}

static void check_reserved(Checker *checker, const Declaration *declaration) {
    if (strcmp(declaration->name, "EOF") == 0) {
        Diagnostic *error =
            diagnostics_error(checker_sink(checker, declaration), declaration->name_span,
                              "`EOF` is reserved for the end of input");
        diagnostic_help(error, "choose another name, such as `END`");
    }
}

void check_declared_names(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        Declaration *declaration = declarations.items[i];
        if (declaration_is_added(declaration) && !declaration->is_token) {
            continue;
        }
        const Declaration *first = checker_find(checker, declaration->name);
        if (first) {
            report_duplicate(checker, declaration, first);
            continue;
        }
        check_reserved(checker, declaration);
        check_case_twin(checker, declaration);
        symbol_table_add(&checker->symbols, declaration);
    }
}
