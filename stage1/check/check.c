#include "check/check.h"

#include "check/checker.h"
#include "check/expansion/expansion.h"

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
    Arena scratch = {0};
    Checker checker = checker_new(arena, &scratch, grammar, diagnostics);
    run_passes(&checker);
    arena_free(&scratch);
}
