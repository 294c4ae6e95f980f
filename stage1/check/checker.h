// What the checks share. Each pass runs on any model that a reader can build, however faulty.
#ifndef PARSUNA_CHECK_CHECKER_H
#define PARSUNA_CHECK_CHECKER_H

#include "base/diagnostics.h"
#include "base/interner.h"
#include "grammar/symbol_table.h"

// What the passes learn about one declaration.
typedef struct Facts {
    Exprs references; // Every name in its body, in the order of the text.
    // A public rule that leaves this rule's decisions to lookahead alone: itself, or one that
    // reaches the fragment with no `@ordered` on the way. Else NULL.
    const Declaration *unordered_user;
    bool is_spoiled;    // Its body is at fault, so nothing that rests on it is worth a report.
    bool is_excused;    // A fault explains why nothing uses it.
    bool is_piece;      // A token that another token names.
    bool is_shown;      // A token that some `-> kind` names.
    bool is_offered;    // A rule that is, by itself, one way that some decision can go.
    bool can_finish;    // A rule that has a sentence.
    bool has_operators; // A `@left` rule with an alternative that begins with its name.
    bool is_left_fault; // A rule whose left recursion has been reported.
} Facts;

typedef struct Checker {
    Arena *arena;   // For what stays in the grammar.
    Arena *scratch; // Freed after the checks.
    Grammar *grammar;
    Diagnostics *diagnostics;
    Diagnostics muted;  // Takes the faults of declarations that the reader has reported already.
    bool has_lost_text; // So a missing use or declaration proves nothing.
    Facts *facts;       // By Declaration.index.
    SymbolTable symbols;
    Declarations inlining_order; // Each declaration comes after those that are inlined into it.
    size_t spelling_budget;
} Checker;

// Also gives each declaration its index.
Checker checker_new(Arena *arena, Arena *scratch, Grammar *grammar, Diagnostics *diagnostics);

Facts *checker_facts(const Checker *checker, const Declaration *declaration);

// The first declaration of that name, or NULL.
Declaration *checker_find(const Checker *checker, const char *name);

// Where a fault in the declaration is to be reported.
Diagnostics *checker_sink(Checker *checker, const Declaration *declaration);

// The same for a fault that keeps the declaration's automaton from being built.
Diagnostics *checker_spoil(Checker *checker, const Declaration *declaration);

// Whether one more search for a similar name is allowed. The bound keeps the checks linear.
bool checker_may_spell(Checker *checker);

// The name as a token would have it, in capitals, or as a rule would.
const char *checker_recase(const Checker *checker, const char *name, bool as_token);

// Adds the help that `@extended;` would lift the refusal.
void checker_offer_extended(Diagnostic *error);

// Whether it is a use of `EOF`, in a grammar that does not declare that name.
bool checker_names_end_of_input(const Expr *expr);

// The passes, in the order in which they run.
void check_declared_names(Checker *checker);
void check_annotations(Checker *checker);
void check_references(Checker *checker);
void check_actions(Checker *checker);
void check_token_lists(Checker *checker);
void check_modes(Checker *checker);
void check_numbering(Checker *checker);
void check_order(Checker *checker);
void check_forms(Checker *checker);
void check_characters_in_rules(Checker *checker);
void check_inlining(Checker *checker);
void check_tests(Checker *checker);
void check_inner_uses(Checker *checker);
void check_captures(Checker *checker);
void check_patterns(Checker *checker);
void check_surrogates(Checker *checker);
void check_solve_rules(Checker *checker);
void check_end_of_input(Checker *checker);
void check_operators(Checker *checker);
void check_left_recursion(Checker *checker);
void check_endings(Checker *checker);
void check_usage(Checker *checker);
void check_mode_flow(Checker *checker);
void check_letter_case(Checker *checker);

// For the Markdown notation, which has passes of its own.
void check_notation_surrogates(Checker *checker, const Declaration *production);

#endif
