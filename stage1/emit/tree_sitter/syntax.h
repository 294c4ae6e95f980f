// A grammar as tree-sitter is to see it.
#ifndef PARSUNA_EMIT_TREE_SITTER_SYNTAX_H
#define PARSUNA_EMIT_TREE_SITTER_SYNTAX_H

#include "base/bitset.h"
#include "emit/tree_sitter/term.h"
#include "grammar/grammar.h"

// The first symbols stand for the declarations, by index. Helper rules come after them.
typedef struct Symbol {
    const char *name;         // NULL if it is left out of the file.
    const Declaration *owner; // What it was made from.

    // A rule, in whose body the atoms are symbols. Only the root's body can be empty.
    TermId body;
    const char *alias; // The name of its nodes, where several rules share one; else NULL.

    // A token. tree-sitter takes tokens with the same pattern as one, so later ones are aliases.
    const char *pattern; // A string or a regular expression, as JavaScript. NULL for a rule.
    uint32_t original;   // The first symbol with that pattern.
    uint32_t twin;       // If a skip and a token have one pattern, the other; else itself.
    bool is_immediate;   // No skip can come before it.
} Symbol;

static inline bool symbol_is_hidden(const Symbol *symbol) {
    return symbol->name && symbol->name[0] == '_';
}

typedef enum MarkKind {
    MARK_FIELD,
    MARK_LEFT,
    MARK_RIGHT,
    MARK_BONUS,   // A dynamic precedence.
    MARK_PENALTY, // A negative one.
} MarkKind;

// It has no padding, so that it can be interned.
typedef struct Mark {
    uint32_t kind;
    uint32_t value; // A label's number, the size of a dynamic precedence, or a level.
    uint32_t rule;  // The symbol whose levels those are. Both are 0 for no precedence.
} Mark;

// An alternative has two levels, and the smaller binds tighter. The second is its own, and the
// first may serve what follows its left operand.
static inline uint32_t level_of_alternative(uint32_t index, bool is_tail) {
    return 2 * index + (is_tail ? 1 : 2);
}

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
    Bitset greedy;        // See greed_find.
    TermId never;         // See syntax_never; TERM_NOTHING until it is asked for.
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

// A rule whose nodes have the name of `kind`.
uint32_t syntax_add_node(Syntax *syntax, const Declaration *owner, const Declaration *kind,
                         TermId body);

// A hidden rule that is named after its owner and its role.
uint32_t syntax_add_helper(Syntax *syntax, const Declaration *owner, const char *role, TermId body);

// The atom of a hidden token that matches no text. Its kind comes after those of the grammar.
TermId syntax_never(Syntax *syntax);

static inline size_t syntax_kind_count(const Syntax *syntax) {
    return syntax->grammar->tokens.count + 1;
}

uint32_t syntax_mark_number(Syntax *syntax, Mark mark);
Mark syntax_mark(const Syntax *syntax, uint32_t number);
TermId syntax_marked(Syntax *syntax, Mark mark, TermId term);

// Writes the loop as a left-recursive rule from now on.
void syntax_name_loop(Syntax *syntax, const Declaration *owner, TermId loop);

// The atom of its rule for a named loop, else the term itself.
TermId syntax_resolve(const Syntax *syntax, TermId term);

#endif
