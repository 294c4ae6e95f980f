// What the parts of automaton_build share. States are made from the back: each expression is
// given the state that comes after it, and returns the one at which it begins.
#ifndef PARSUNA_PARSER_AUTOMATON_BUILDER_H
#define PARSUNA_PARSER_AUTOMATON_BUILDER_H

#include "base/interner.h"
#include "parser/automaton/automaton.h"

#define ALL_OPERATORS UINT32_MAX

// What is known of a fragment before it is inlined.
typedef struct FragmentFacts {
    uint32_t uses;
    uint32_t size;               // About how many states a copy takes; 0 until it is measured.
    bool is_searched, holds_cut; // The second is known once the first is set.
    bool is_examined;            // Then the next two are known.
    Bitset tokens;               // If it is only a choice of tokens: those. Else it has no words.
    uint32_t label;
} FragmentFacts;

typedef struct Split Split;

typedef struct Builder {
    Automaton *automaton;
    Arena *arena;
    Diagnostics *diagnostics;
    bool share_fragments;
    bool has_tests;
    FragmentFacts *fragments; // By declaration.
    Split **splits;           // Likewise.
    Interner routine_keys;    // Numbers the routines.
    Interner tails;           // Numbers the sets in those keys.
    uint32_t routine;         // The one being built.
    uint32_t nesting;         // That of the states being built.
    const Expr *repeat;       // The outermost counted repeat being built.
    size_t work, max_states;
    bool has_failed;
} Builder;

// Where an expression stands.
typedef struct Place {
    const Declaration *rule; // Whose text it is in.
    bool is_greedy;
    Ending ending;
    bool is_ordered;
} Place;

uint32_t builder_add_state(Builder *builder, State state);
Decision *builder_add_decision(Builder *builder, DecisionKind kind, const Expr *expr, Place place);
uint32_t builder_add_decide(Builder *builder, Decision *decision);
void builder_add_alternative(Builder *builder, Decision *decision, Alternative alternative);

// The routine that `wanted` describes, which is made if it is new.
uint32_t builder_find_routine(Builder *builder, Routine wanted);
uint32_t builder_add_call(Builder *builder, Routine wanted, uint32_t label, uint32_t next);

// Counts a step of work. Returns false, with one error, once the automaton is too large or faulty.
bool builder_has_room(Builder *builder);

// expressions.c
uint32_t builder_compile(Builder *builder, const Expr *expr, Place place, uint32_t next);
void builder_compile_alternatives(Builder *builder, Decision *decision, const Expr *expr,
                                  Place place, uint32_t next);
Routine builder_rule_routine(const Declaration *rule, uint32_t operators);

// precedence.c
uint32_t builder_count_operators(const Declaration *rule);
uint32_t builder_compile_operators(Builder *builder, Routine routine, uint32_t next);
uint32_t builder_compile_operand(Builder *builder, const Declaration *rule, uint32_t next);

// rounds.c
// For a loop whose body can be empty: an expression with no such loop at its top.
const Expr *builder_without_empty_rounds(Builder *builder, const Expr *loop);

// tests.c
// Whether it holds a test, and nothing but tests.
bool builder_is_test(Builder *builder, const Expr *expr);
uint32_t builder_compile_test(Builder *builder, const Expr *expr, uint32_t next);

// As builder_compile. Of alternatives that hold only tests, just the first that fits counts.
uint32_t builder_compile_alternative(Builder *builder, Decision *decision, const Expr *expr,
                                     Place place, uint32_t next);

// nodes.c
// Opens the alternative's node before each of the decision's alternatives from `first` on.
void builder_open_nodes(Builder *builder, Decision *decision, size_t first,
                        const Expr *alternative);
uint32_t builder_await_node(Builder *builder, uint32_t state);
uint32_t builder_compile_named_rule(Builder *builder, Place place);

// endings.c
bool builder_can_be_empty(const Expr *expr);

// The place before an item that stands at `place`, and before one that may be left out.
Place builder_before(Builder *builder, Place place, const Expr *item);
Place builder_before_optional(Builder *builder, Place place, const Expr *optional);
bool builder_limits_operators(Ending ending);
uint32_t builder_compile_last_operand(Builder *builder, const Expr *name, Place place,
                                      uint32_t next);
uint32_t builder_compile_enclosed(Builder *builder, Routine enclosed, uint32_t next);
uint32_t builder_compile_guard(Builder *builder, Routine guard, uint32_t next);

// fragments.c
void builder_count_uses(Builder *builder);
bool builder_can_inline(const Declaration *rule);
bool builder_inlines(Builder *builder, const Declaration *rule);

// Whether a copy of the expression has a cut, with its fragments copied too.
bool builder_holds_cut(Builder *builder, const Expr *expr);

// Whether an expression is one token out of a set, all with one label. If so, fills in `expect`.
bool builder_is_token_set(Builder *builder, const Expr *expr, State *expect);

#endif
