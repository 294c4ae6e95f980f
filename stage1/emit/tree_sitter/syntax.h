// A grammar as tree-sitter is to see it.
#ifndef PARSUNA_EMIT_TREE_SITTER_SYNTAX_H
#define PARSUNA_EMIT_TREE_SITTER_SYNTAX_H

#include "emit/tree_sitter/term.h"
#include "grammar/grammar.h"

// The first symbols stand for the declarations, by index. Helper rules come after them.
typedef struct Symbol {
    const char *name;         // NULL if it is left out of the file.
    const Declaration *owner; // What it was made from.

    // A rule, in whose body the atoms are symbols. Only the root's body can be empty.
    TermId body;

    // A token. tree-sitter takes tokens with the same pattern as one, so later ones are aliases.
    const char *pattern; // A string or a regular expression, as JavaScript. NULL for a rule.
    uint32_t original;   // The first symbol with that pattern.
    bool is_immediate;   // No skip can come before it.
} Symbol;

typedef enum MarkKind {
    MARK_FIELD,
    MARK_LEFT,
    MARK_RIGHT,
    MARK_DYNAMIC,
} MarkKind;

// It has no padding, so that it can be interned.
typedef struct Mark {
    uint32_t kind;
    uint32_t value; // A label's number, a dynamic precedence, or an alternative's number from 1.
    uint32_t rule;  // The symbol whose alternatives are numbered. Both are 0 for no precedence.
} Mark;

static inline bool mark_is_precedence(Mark mark) {
    return mark.kind == MARK_LEFT || mark.kind == MARK_RIGHT;
}

typedef struct Syntax {
    Arena *arena;
    const Grammar *grammar;
    Terms terms;
    Interner marks;
    Interner names;
    VEC(Symbol) symbols;
    uint32_t root;
    VEC(Numbers) ladders; // For each `@left` rule, the marks of its operators, tightest first.

    // The loops that are rules of their own, and by their number here, the atom of that rule.
    Interner named_loops;
    Numbers loop_rules;
} Syntax;

// Has a symbol for each declaration, with no name yet.
Syntax syntax_new(Arena *arena, const Grammar *grammar);

// The declaration's name, with a suffix if it means something else to tree-sitter.
const char *syntax_own_name(Syntax *syntax, const Declaration *declaration);

// A new name: `wanted`, with a number if that is taken.
const char *syntax_claim_name(Syntax *syntax, const char *wanted);

uint32_t syntax_add_rule(Syntax *syntax, const Declaration *owner, const char *name, TermId body);

// A hidden rule that is named after its owner and its role.
uint32_t syntax_add_helper(Syntax *syntax, const Declaration *owner, const char *role, TermId body);

uint32_t syntax_mark_number(Syntax *syntax, Mark mark);
Mark syntax_mark(const Syntax *syntax, uint32_t number);

// Writes the loop as a left-recursive rule from now on.
void syntax_name_loop(Syntax *syntax, const Declaration *owner, TermId loop);

// The atom of its rule for a named loop, else the term itself.
TermId syntax_resolve(const Syntax *syntax, TermId term);

#endif
