// Regular expressions over numbered atoms: the form that both tokens and rules are rewritten in.
// Terms are numbered, simplified as they are made, and equal if their numbers are.
#ifndef PARSUNA_EMIT_TREE_SITTER_TERM_H
#define PARSUNA_EMIT_TREE_SITTER_TERM_H

#include "base/interner.h"

typedef uint32_t TermId;

enum {
    TERM_NOTHING, // The choice with no parts, which never matches.
    TERM_EMPTY,   // The sequence with no parts.
};

typedef enum TermKind {
    TERM_CHOICE,   // No part is a choice. If TERM_EMPTY is one, it is the last.
    TERM_SEQUENCE, // No part is a sequence.
    TERM_LOOP,     // Its one part, once or more.
    TERM_ATOM,     // The value is the number of a set of characters, or of a symbol.
    TERM_MARK,     // Its one part, with a remark that the value numbers.
} TermKind;

typedef struct Term {
    TermKind kind;
    uint32_t value;
    Numbers parts;
    bool can_be_empty;

    // These stop growing at TERM_MANY.
    uint32_t size; // When written out.
    uint32_t ways; // The sequences that its choices multiply out to; a loop counts as an atom.
} Term;

enum {
    TERM_MANY = 1 << 30
};

typedef struct Terms {
    Arena *arena;
    Interner keys;
    VEC(Term) list;
} Terms;

Terms terms_new(Arena *arena);
Term term_get(const Terms *terms, TermId term);

TermId term_atom(Terms *terms, uint32_t value);
TermId term_mark(Terms *terms, uint32_t value, TermId part);
TermId term_sequence(Terms *terms, Numbers parts);
TermId term_choice(Terms *terms, Numbers parts);
TermId term_then(Terms *terms, TermId first, TermId second);
TermId term_or(Terms *terms, TermId first, TermId second);
TermId term_plus(Terms *terms, TermId part);
TermId term_star(Terms *terms, TermId part);

// Matches all that the term does, but for the empty string.
TermId term_nonempty(Terms *terms, TermId term);

// `x` if the term is `x?`, else TERM_NOTHING.
TermId term_inside_optional(Terms *terms, TermId term);

#endif
