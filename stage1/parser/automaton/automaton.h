// Rules as a network of states: a routine for each rule that is called rather than inlined.
#ifndef PARSUNA_PARSER_AUTOMATON_AUTOMATON_H
#define PARSUNA_PARSER_AUTOMATON_AUTOMATON_H

#include "base/interner.h"
#include "parser/automaton/conditions.h"
#include "parser/parser.h"

typedef enum Op {
    OP_EXPECT, // Take one of `first`, and go on at `next`.
    OP_CALL,   // Run `callee`, and go on at `next`.
    OP_DECIDE, // Go on at one of the decision's alternatives.
    // Take nothing, and go on at `next`. A state with a `condition` tests that, and one that
    // `awaits_node` opens it. Any other makes what the `@left` rule has so far its first child.
    OP_WRAP,
    OP_RETURN,
} Op;

typedef struct Alternative {
    uint32_t state;
    const Expr *expr;          // NULL for going past a loop.
    const Expr *operator_body; // Of an operator: what follows its left operand.
    bool is_cut; // A speculation can choose it: of its guard, or else of the part before its `=>`.
    uint32_t guard; // A ROUTINE_GUARD, or 0.
    Bitset selects; // The first tokens that choose it by themselves.
} Alternative;

typedef struct Branch Branch;

typedef struct Edge {
    uint32_t token;
    const Branch *branch;
    unsigned other_gaps; // The gaps before the token that have edges of their own.
} Edge;

typedef VEC(Edge) Edges;

typedef enum BranchKind {
    BRANCH_ALTERNATIVE, // Take `alternative`.
    BRANCH_LOOKAHEAD,   // Follow the edge for the next token, or `otherwise` if it has none.
    BRANCH_SPECULATE,   // Take `alternative` if it gets to its cut, or go `otherwise`.
    BRANCH_PREFER,      // Take `alternative`, and go `otherwise` if the input cannot be parsed so.
} BranchKind;

// How a decision goes on after its first token.
struct Branch {
    BranchKind kind;
    uint32_t alternative;
    Edges edges;
    const Branch *otherwise;
    uint32_t height;  // The most tokens that it looks at.
    bool is_deferred; // Valid input can lead to a BRANCH_PREFER.
    uint32_t yield;   // Of an ordered decision's lookahead: how much it settles, in percent.
};

// Whether its alternative is only tried, with `otherwise` left for when that fails.
static inline bool branch_is_trial(const Branch *branch) {
    return branch->kind == BRANCH_SPECULATE || branch->kind == BRANCH_PREFER;
}

typedef enum DecisionKind {
    DECISION_CHOICE,
    DECISION_REPEAT,    // The last alternative goes past it, or the first if it is lazy.
    DECISION_OPERATORS, // The loop of a `@left` rule; likewise.
} DecisionKind;

typedef struct Decision {
    DecisionKind kind;
    uint32_t state;
    const Expr *expr;
    const Declaration *rule; // Where it is written.
    bool is_greedy;
    bool is_ordered;
    bool is_forced; // It is ordered only for the sake of `@soft` or `@contextual`.
    bool is_tail;   // An alternative of a `@left` rule can end with it.
    VEC(Alternative) alternatives;

    // While it is built: that no alternative which holds only tests fits, and whether one is empty.
    Condition untested;
    bool has_empty;

    // Set by the lookahead analysis.
    Edges hard;         // The first tokens that need more than themselves.
    uint32_t lookahead; // Its k.
    bool needs_context; // A choice beyond the first token hangs on what follows the routine.
    bool needs_greed;   // For some input, only `@greedy` settles it.
    Bitset contested;   // Of an ordered one: first tokens that fit several alternatives, if any.
    bool is_deferred;   // For some input, order settles it at run time.
} Decision;

typedef struct State {
    Op op;
    uint32_t routine, next, callee, label;
    Decision *decision;
    Bitset soft; // OP_EXPECT: the keywords that it takes only as names. It has no words if none.
    uint32_t nesting; // How many alternatives of its routine's ordered decisions it lies in.

    // A rule with named alternatives opens its node only once it has chosen one, at an OP_WRAP that
    // `awaits_node`. The states on the way there await it too.
    bool awaits_node;
    const Declaration *node; // The kind of the open node, or NULL for that of the routine.

    // An OP_WRAP with a condition does nothing, but can only be passed where that holds.
    Condition condition;
    const Expr *test;

    // An inlined fragment that begins here, and the state after it.
    const Declaration *fragment;
    uint32_t after_fragment;

    // From here to the end of the routine.
    Bitset first;      // Has room for one more than the tokens.
    uint32_t shortest; // The fewest tokens; 0 if it can be empty.
    bool meets_test; // One can come before the first token. `first` and `shortest` pay it no heed.
    bool is_unbounded; // There is no most.
} State;

typedef enum RoutineKind {
    ROUTINE_ROOT,        // Calls a public rule, then takes the end of input.
    ROUTINE_RULE,        // A public rule: the only kind with events of its own.
    ROUTINE_FRAGMENT,    // One that is recursive, or too large to copy.
    ROUTINE_OPERAND,     // The alternatives of a `@left` rule that do not begin with itself.
    ROUTINE_SPECULATION, // The part before a `=>`.
    ROUTINE_ENCLOSED,    // A whole `@left` rule, which is given up unless a tail follows.
    ROUTINE_GUARD,       // The same, and the tail's token. Only engines that run a model try it.
} RoutineKind;

// A place in an alternative of a `@left` rule after which no token has to come.
typedef struct Ending {
    const Declaration *rule; // NULL at any other place.
    uint32_t operators;      // How many an operand may apply if it is the last.
    Bitset tail; // The tokens with which the alternative can go on. It has no words if none.
} Ending;

typedef struct Routine {
    RoutineKind kind;
    const Declaration *rule;
    const Expr *expr; // ROUTINE_SPECULATION
    bool is_greedy;   // ROUTINE_SPECULATION: the rule around it is.
    bool is_ordered;
    uint32_t label;     // ROUTINE_ENCLOSED: that of the operand.
    uint32_t cut_reach; // ROUTINE_SPECULATION: its cut closes the choices of so many callers too.
    uint32_t operators; // Of a `@left` rule: how many it may apply, from the tightest on.
    Ending ending;      // Of a speculation or a fragment: where it is called. Else: the tail.
    bool holds_cut;     // One of its own states calls a speculation.
    uint32_t entry;
    uint32_t first_state, end_state; // Its states. Loops aside, they lead only to earlier ones.
    Numbers callers;                 // OP_CALL states.
    Bitset follow;
} Routine;

// A grammar with `@soft` or `@contextual` is analyzed as if it had neither, and then again with
// this. What only they keep lookahead from settling is then settled by order.
typedef struct Leniency {
    Interner greedy; // The decisions that needed `@greedy` the first time: see decision_key.
    Interner forced; // Those that are ordered.
} Leniency;

// State 0, which is STATE_END, takes the end of input.
struct Automaton {
    Arena *arena;
    const Grammar *grammar;
    VEC(State) states;
    VEC(Routine) routines;
    VEC(Decision *) decisions;
    Conditions *conditions;
    Numbers roots;     // By rule kind: where a parse of it begins.
    uint32_t *entries; // By declaration: the entry of its routine, or STATE_END if it has none.
    RuleFacts *facts;  // By declaration: those that were asked for.
    bool shares_fragments;
    Leniency *leniency;    // NULL the first time.
    bool has_deferred_cut; // A decision with a cut was too costly for a search of its lookahead.
};

// Large fragments are called if `share_fragments` is set, else copied. Returns NULL after an error.
Automaton *automaton_build(Arena *arena, const Grammar *grammar, bool share_fragments,
                           Leniency *leniency, Diagnostics *diagnostics);

// Sets `shortest` and `is_unbounded`. Returns false after an error.
bool automaton_measure(Automaton *automaton, Diagnostics *diagnostics);

// Sets `first` and `follow`, once the automaton is measured.
void automaton_find_sets(Automaton *automaton);

Bitset automaton_token_set(const Automaton *automaton, Arena *arena);

// The routine that the state is a part of.
const Routine *automaton_routine_of(const Automaton *automaton, uint32_t state);

// The entry state of the routine that an OP_CALL calls.
const State *automaton_callee(const Automaton *automaton, const State *call);

bool automaton_is_in_guard(const Automaton *automaton, uint32_t state);

// The number of the decision's place in the grammar's text, which all its copies share.
uint32_t automaton_number_place(Interner *places, const Decision *decision);

// An operator that a loop may apply is never left to a loop around it: precedence settles that.
bool automaton_is_own_operator(const Decision *own, const Decision *later, size_t alternative);

// Appends the states that a state leads to. With `before_token`, only those that need no token.
void automaton_successors(const Automaton *automaton, uint32_t state, bool before_token,
                          Arena *arena, Numbers *successors);

#endif
