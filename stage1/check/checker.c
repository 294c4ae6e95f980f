#include "check/checker.h"

#include <string.h>

#include "base/ascii.h"

enum {
    SPELLING_BUDGET = 50
};

Checker checker_new(Arena *arena, Arena *scratch, Grammar *grammar, Diagnostics *diagnostics) {
    Declarations declarations = grammar->declarations;
    Checker checker = {
        .arena = arena,
        .scratch = scratch,
        .grammar = grammar,
        .diagnostics = diagnostics,
        .muted = {.arena = scratch},
        .has_lost_text = grammar->is_incomplete,
        .facts = ARENA_ARRAY(scratch, Facts, declarations.count),
        .symbols = symbol_table_new(scratch),
        .spelling_budget = SPELLING_BUDGET,
    };
    grammar->soundness = (Soundness){.tokens = true, .rules = true};
    for (uint32_t i = 0; i < declarations.count; i++) {
        declarations.items[i]->index = i;
        if (declarations.items[i]->is_broken) {
            checker_spoil(&checker, declarations.items[i]);
            checker.has_lost_text = true;
        }
    }
    return checker;
}

Facts *checker_facts(const Checker *checker, const Declaration *declaration) {
    return &checker->facts[declaration->index];
}

Declaration *checker_find(const Checker *checker, const char *name) {
    return symbol_table_find(&checker->symbols, name);
}

Diagnostics *checker_sink(Checker *checker, const Declaration *declaration) {
    return declaration->is_broken ? &checker->muted : checker->diagnostics;
}

Diagnostics *checker_spoil(Checker *checker, const Declaration *declaration) {
    checker_facts(checker, declaration)->is_spoiled = true;
    if (declaration->is_token) {
        checker->grammar->soundness.tokens = false;
    } else {
        checker->grammar->soundness.rules = false;
    }
    return checker_sink(checker, declaration);
}

bool checker_may_spell(Checker *checker) {
    if (checker->spelling_budget == 0) {
        return false;
    }
    checker->spelling_budget--;
    return true;
}

const char *checker_recase(const Checker *checker, const char *name, bool as_token) {
    Text recased = {.arena = checker->scratch};
    for (; *name; name++) {
        text_add_char(&recased, (char)(as_token ? ascii_to_upper(*name) : ascii_to_lower(*name)));
    }
    return text_string(&recased);
}

void checker_offer_extended(Diagnostic *error) {
    diagnostic_help(error, "or allow this with the line `@extended;`");
}

bool checker_names_end_of_input(const Expr *expr) {
    return expr->kind == EXPR_NAME && !expr->target && strcmp(expr->text, "EOF") == 0;
}
