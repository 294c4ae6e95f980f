// A hash map from pairs of numbers to numbers, for inner loops in which an Interner costs too much.
#ifndef PARSUNA_BASE_PAIR_MAP_H
#define PARSUNA_BASE_PAIR_MAP_H

#include "base/vec.h"

typedef struct PairSlot PairSlot;

// Ready for use once `arena` is set.
typedef struct PairMap {
    Arena *arena;
    PairSlot *slots;
    size_t count, capacity;
    uint32_t clearings;
} PairMap;

#define PAIR_MAP_ABSENT UINT32_MAX

// Returns PAIR_MAP_ABSENT if the pair has no value.
uint32_t pair_map_get(const PairMap *map, uint32_t left, uint32_t right);
void pair_map_set(PairMap *map, uint32_t left, uint32_t right, uint32_t value);

// Takes constant time, and keeps the memory.
void pair_map_clear(PairMap *map);

#endif
