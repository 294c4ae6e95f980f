// Which rules of a grammar that is ordered throughout need to be.
#ifndef PARSUNA_TOOLS_ANTLR_ORDER_H
#define PARSUNA_TOOLS_ANTLR_ORDER_H

#include "base/bitset.h"
#include "parser/compilation.h"

typedef struct Order {
    Bitset rules;     // By Declaration.index.
    bool is_for_file; // Most do.
} Order;

Order order_find(Arena *arena, const Compilation *compilation);

#endif
