// What the passes of the expansion share.
#ifndef PARSUNA_CHECK_EXPANSION_EXPANDER_H
#define PARSUNA_CHECK_EXPANSION_EXPANDER_H

#include "base/diagnostics.h"
#include "base/interner.h"
#include "grammar/symbol_table.h"

enum {
    EXPANDER_MAX_DEPTH = 1000 // Of a body with its arguments in place.
};

typedef struct Expander {
    Arena *arena;
    Arena *scratch;
    Grammar *grammar;
    Diagnostics *diagnostics;
    Diagnostics muted;
    SymbolTable symbols;
    size_t added_nodes;
    bool is_too_large;
} Expander;

// Lists the names that the grammar declares.
Expander expander_new(Arena *arena, Arena *scratch, Grammar *grammar, Diagnostics *diagnostics);

// The first declaration of that name, or NULL.
Declaration *expander_find(const Expander *expander, const char *name);

// What a name in a body stands for, or NULL.
Declaration *expander_target(const Expander *expander, const Expr *name);

// Adds a declaration that is like `model`. Only a token can then be found by its name.
Declaration *expander_add(Expander *expander, Declaration model);

// Adds a copy of a rule, whose body is empty so far.
Declaration *expander_add_copy(Expander *expander, const Declaration *rule);

// Marks the declaration as broken, and returns where its fault is to be reported: a second fault
// is often just an echo of the first.
Diagnostics *expander_break(Expander *expander, Declaration *declaration);

// Counts nodes that the text does not have. Returns false once there are too many.
bool expander_has_room(Expander *expander, size_t node_count);
Diagnostic *expander_report_too_large(Expander *expander, Declaration *rule);

// The passes, in the order in which they run.
void expand_token_forms(Expander *expander);
void expand_captures(Expander *expander);
void expand_literals(Expander *expander);
void expand_node_names(Expander *expander);
void expand_parameters(Expander *expander);
void expand_wildcards(Expander *expander);
void expand_labels(Expander *expander);

#endif
