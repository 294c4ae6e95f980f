// Declarations by name. Where several have one name, the first counts.
#ifndef PARSUNA_GRAMMAR_SYMBOL_TABLE_H
#define PARSUNA_GRAMMAR_SYMBOL_TABLE_H

#include "base/interner.h"
#include "grammar/grammar.h"

typedef struct SymbolTable {
    Interner names;
    Declarations declarations; // By number in `names`.
} SymbolTable;

SymbolTable symbol_table_new(Arena *arena);

// Does nothing if the name is taken.
void symbol_table_add(SymbolTable *table, Declaration *declaration);

// Returns NULL if there is none.
Declaration *symbol_table_find(const SymbolTable *table, const char *name);

#endif
