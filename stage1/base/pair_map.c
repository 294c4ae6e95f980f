#include "base/pair_map.h"

enum {
    FIRST_CAPACITY = 32
};

struct PairSlot {
    uint32_t left, right, value;
    uint32_t stamp; // The slot is in use if this is one more than the map's clearings.
};

static bool is_used(const PairMap *map, const PairSlot *slot) {
    return slot->stamp == map->clearings + 1;
}

// The slot that holds the pair, or the free one where it belongs.
static PairSlot *find_slot(const PairMap *map, uint32_t left, uint32_t right) {
    uint64_t hash = (((uint64_t)left << 32) | right) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15U;
    size_t mask = map->capacity - 1;
    for (size_t i = (size_t)(hash >> 32) & mask;; i = (i + 1) & mask) {
        PairSlot *slot = &map->slots[i];
        if (!is_used(map, slot) || (slot->left == left && slot->right == right)) {
            return slot;
        }
    }
}

static void grow(PairMap *map) {
    PairMap old = *map;
    map->capacity = old.capacity ? old.capacity * 2 : FIRST_CAPACITY;
    map->slots = ARENA_ARRAY(map->arena, PairSlot, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        if (is_used(&old, &old.slots[i])) {
            *find_slot(map, old.slots[i].left, old.slots[i].right) = old.slots[i];
        }
    }
}

uint32_t pair_map_get(const PairMap *map, uint32_t left, uint32_t right) {
    if (map->count == 0) {
        return PAIR_MAP_ABSENT;
    }
    const PairSlot *slot = find_slot(map, left, right);
    return is_used(map, slot) ? slot->value : PAIR_MAP_ABSENT;
}

void pair_map_set(PairMap *map, uint32_t left, uint32_t right, uint32_t value) {
    if (map->count * 2 >= map->capacity) {
        grow(map);
    }
    PairSlot *slot = find_slot(map, left, right);
    map->count += !is_used(map, slot);
    *slot = (PairSlot){left, right, value, map->clearings + 1};
}

void pair_map_clear(PairMap *map) {
    map->count = 0;
    map->clearings++;
    if (map->clearings == UINT32_MAX) {
        *map = (PairMap){.arena = map->arena};
    }
}
