// A Syntax multiplied out to plain productions, as tree-sitter does before it builds its tables.
#ifndef PARSUNA_EMIT_TREE_SITTER_PRODUCTIONS_H
#define PARSUNA_EMIT_TREE_SITTER_PRODUCTIONS_H

#include "base/bitset.h"
#include "emit/tree_sitter/syntax.h"

#define ITEM_DONE UINT32_MAX

// A place in a production. The place after the next symbol is the next item.
typedef struct Item {
    uint32_t next; // A variable, or ITEM_DONE.
    uint32_t variable;
    Mark precedence;    // Of the kind MARK_LEFT or MARK_RIGHT if the symbol before it has one.
    bool joins_repeats; // The production is the `R = R R` that tree-sitter gives each loop.
} Item;

// The first variables are the symbols of the Syntax. Each distinct loop adds one.
typedef struct Variable {
    Numbers starts; // The first item of each production that is not empty. A token has none.
    Bitset first;   // The token kinds that it can begin with.
    TermId loop;    // The loop that it stands for, or TERM_NOTHING.
    const Declaration *owner;
} Variable;

typedef struct Productions {
    VEC(Item) items;
    VEC(Variable) variables;
    uint32_t start; // The first item of a production that has only the root.
} Productions;

Productions productions_of(Arena *arena, const Syntax *syntax);

#endif
