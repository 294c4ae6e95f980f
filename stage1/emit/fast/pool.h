// Runs of numbers, one after another in a table. Equal runs are shared.
#ifndef PARSUNA_EMIT_FAST_POOL_H
#define PARSUNA_EMIT_FAST_POOL_H

#include "base/interner.h"

typedef struct Pool {
    Interner runs; // Its arena serves the pool.
    Numbers starts;
    Numbers items;
} Pool;

// Returns where the run starts among the items.
uint32_t pool_add(Pool *pool, Numbers run);

#endif
