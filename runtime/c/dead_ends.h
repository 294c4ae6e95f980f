// Where long scans came to nothing. Without this memory, a file full of comments that are never
// closed would be scanned to its end once for each of them.
#ifndef PSN_DEAD_ENDS_H_INCLUDED
#define PSN_DEAD_ENDS_H_INCLUDED

#include "memory.h"

// A dead end is noted, and looked for, at the first codepoint boundary in each stretch this long.
enum {
    DEAD_END_STRIDE = 32
};

static uint64_t dead_end_key(uint32_t state, uint64_t offset) {
    return offset << 16 | state;
}

// The slot that holds the key, or the free one where it belongs.
static DeadEnd *dead_end_slot(const DeadEnds *table, uint64_t key) {
    size_t mask = table->slots.count - 1;
    size_t index = (size_t)((key * UINT64_C(0x9E3779B97F4A7C15)) >> 32) & mask;
    while (table->slots.items[index].key != 0 && table->slots.items[index].key != key) {
        index = (index + 1) & mask;
    }
    return &table->slots.items[index];
}

static bool grow_dead_ends(psn_Parser *parser) {
    DeadEnds old = parser->dead_ends;
    DeadEnds grown = old;
    size_t count = old.slots.count ? old.slots.count * 2 : (size_t)FIRST_CAPACITY;
    memset(&grown.slots, 0, sizeof grown.slots);
    if (!RESERVE(parser, grown.slots, count)) {
        return false;
    }
    grown.slots.count = count;
    memset(grown.slots.items, 0, count * sizeof(DeadEnd));
    for (size_t i = 0; i < old.slots.count; i++) {
        if (old.slots.items[i].key != 0) {
            *dead_end_slot(&grown, old.slots.items[i].key) = old.slots.items[i];
        }
    }
    RELEASE(parser, old.slots);
    parser->dead_ends = grown;
    return true;
}

static void add_dead_end(psn_Parser *parser, uint32_t state, uint64_t offset, Cause cause) {
    DeadEnds *table = &parser->dead_ends;
    if (table->used * 2 >= table->slots.count && !grow_dead_ends(parser)) {
        return;
    }
    DeadEnd dead_end = {dead_end_key(state, offset), cause};
    *dead_end_slot(table, dead_end.key) = dead_end;
    table->used++;
    table->horizon = offset > table->horizon ? offset : table->horizon;
}

static const DeadEnd *find_dead_end(const DeadEnds *table, uint32_t state, uint64_t offset) {
    if (offset > table->horizon) {
        return NULL;
    }
    const DeadEnd *slot = dead_end_slot(table, dead_end_key(state, offset));
    return slot->key != 0 ? slot : NULL;
}

// Keeps the table from growing with the input.
static void expire_dead_ends(psn_Parser *parser) {
    if (parser->offset > parser->dead_ends.expiry) {
        RELEASE(parser, parser->dead_ends.slots);
        memset(&parser->dead_ends, 0, sizeof parser->dead_ends);
    }
}

#endif
