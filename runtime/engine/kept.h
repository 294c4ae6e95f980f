// The captures that stay with the modes that their tokens push.
#ifndef PSN_ENGINE_KEPT_H_INCLUDED
#define PSN_ENGINE_KEPT_H_INCLUDED

#include "host.h"

// The token that made it, the count of modes after that, and where it lies among the bytes.
typedef struct {
    uint32_t kind, depth, start, end;
} KeptCapture;

// An entry outlives its mode. That does no harm: a mode that needs one gets its own.
typedef struct {
    ARRAY_OF(KeptCapture) entries;
    Numbers bytes;
} Kept;

static void kept_add(Kept *kept, const Input *input, uint32_t kind, uint32_t depth, uint64_t start,
                     uint64_t end) {
    while (kept->entries.count > 0 && LAST(kept->entries).depth >= depth) {
        TRUNCATE(kept->bytes, LAST(kept->entries).start);
        DROP_LAST(kept->entries);
    }
    uint32_t first = kept->bytes.count;
    for (uint32_t i = 0; i < (uint32_t)(end - start); i++) {
        PUSH(kept->bytes, input_byte(input, start + i));
    }
    KeptCapture entry = {kind, depth, first, kept->bytes.count};
    PUSH(kept->entries, entry);
}

// With none, the kind is 0.
static KeptCapture kept_find(const Kept *kept, uint32_t depth) {
    uint32_t low = 0;
    uint32_t high = kept->entries.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (kept->entries.items[middle].depth == depth) {
            return kept->entries.items[middle];
        }
        if (kept->entries.items[middle].depth < depth) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    KeptCapture none = {0, depth, 0, 0};
    return none;
}

#endif
