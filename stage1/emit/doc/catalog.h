// What documentation needs to know about a checked grammar as a whole.
#ifndef PARSUNA_EMIT_DOC_CATALOG_H
#define PARSUNA_EMIT_DOC_CATALOG_H

#include "base/interner.h"
#include "grammar/symbol_table.h"

typedef struct Category {
    const char *title;
    Declarations members;
} Category;

typedef struct Catalog {
    const Grammar *grammar;
    VEC(Category) categories; // In the order of their first members.
    Declarations *users;      // By the index of a declaration: the others that name it.
    SymbolTable symbols;
} Catalog;

const Catalog *catalog_new(Arena *arena, const Grammar *grammar);

// Returns NULL if nothing has that name.
const Declaration *catalog_find(const Catalog *catalog, const char *name);

#endif
