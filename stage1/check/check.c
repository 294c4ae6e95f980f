#include "check/check.h"

#include "check/checker.h"
#include "check/expansion/expansion.h"

enum {
    SPELLING_BUDGET = 50
};

static void index_declarations(Checker *checker) {
    Declarations declarations = checker->grammar->declarations;
    checker->facts = ARENA_ARRAY(checker->scratch, Facts, declarations.count);
    for (size_t i = 0; i < declarations.count; i++) {
        Declaration *declaration = declarations.items[i];
        declaration->index = (uint32_t)i;
        if (declaration->is_broken) {
            checker_spoil(checker, declaration);
            checker->has_lost_text = true;
        }
    }
}

static void run_passes(Checker *checker) {
    check_declared_names(checker);
    check_annotations(checker);
    check_references(checker);
    check_actions(checker);
    check_token_lists(checker);
    check_modes(checker);
    check_numbering(checker);
    check_order(checker);
    check_forms(checker);
    check_characters_in_rules(checker);
    check_inlining(checker);
    check_tests(checker);
    check_inner_uses(checker);
    check_captures(checker);
    check_patterns(checker);
    check_surrogates(checker);
    check_solve_rules(checker);
    check_end_of_input(checker);
    check_operators(checker);
    check_left_recursion(checker);
    check_endings(checker);
    check_usage(checker);
    check_mode_flow(checker);
    check_letter_case(checker);
}

void check_grammar(Arena *arena, Grammar *grammar, Diagnostics *diagnostics) {
    expansion_apply(arena, grammar, diagnostics);
    grammar->soundness = (Soundness){.tokens = true, .rules = true};
    Arena scratch = {0};
    Checker checker = {
        .arena = arena,
        .scratch = &scratch,
        .grammar = grammar,
        .diagnostics = diagnostics,
        .muted = {.arena = &scratch},
        .has_lost_text = grammar->is_incomplete,
        .names = {.arena = &scratch},
        .spelling_budget = SPELLING_BUDGET,
    };
    index_declarations(&checker);
    run_passes(&checker);
    arena_free(&scratch);
}
