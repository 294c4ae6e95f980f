#include "emit/fast/pool.h"

uint32_t pool_add(Pool *pool, Numbers run) {
    bool is_new = false;
    uint32_t number = interner_add_numbers(&pool->runs, run, &is_new);
    if (is_new) {
        numbers_push(pool->runs.arena, &pool->starts, pool->items.count);
        numbers_append(pool->runs.arena, &pool->items, run.items, run.count);
    }
    return pool->starts.items[number];
}
