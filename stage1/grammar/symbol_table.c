#include "grammar/symbol_table.h"

SymbolTable symbol_table_new(Arena *arena) {
    return (SymbolTable){.names = {.arena = arena}};
}

void symbol_table_add(SymbolTable *table, Declaration *declaration) {
    if (interner_insert_string(&table->names, declaration->name)) {
        VEC_PUSH(table->names.arena, &table->declarations, declaration);
    }
}

Declaration *symbol_table_find(const SymbolTable *table, const char *name) {
    uint32_t number = interner_find_string(&table->names, name);
    return number == INTERNER_ABSENT ? NULL : table->declarations.items[number];
}
