// Where long scans came to nothing. Without this memo, a file full of comments that are never
// closed would be scanned to its end once for each of them.
#ifndef PSN_ENGINE_DEAD_ENDS_H_INCLUDED
#define PSN_ENGINE_DEAD_ENDS_H_INCLUDED

#include "subset.h"

// A dead end is noted, and looked for, at the first codepoint boundary in each stretch this long.
enum {
    DEAD_END_STRIDE = 32,
};

// Why no token matched.
enum {
    CAUSE_UNKNOWN = 0,
    CAUSE_STRAY_BYTE = 1,
    CAUSE_UNCLOSED = 2,
    CAUSE_MALFORMED = 3,
    // A cause is `subject * CAUSE_TYPES + type`, and its subject is the byte or the token.
    CAUSE_TYPES = 4,
};

// A state of the DFA from which, in some stretch, no scan matches anything.
typedef struct {
    uint32_t state, cause;
    // The index of another in the same stretch, plus 1.
    uint32_t previous;
} DeadEnd;

typedef struct {
    ARRAY_OF(DeadEnd) entries;
    // By stretch, from `first_stretch` on: the index of its latest entry, plus 1.
    Numbers latest;
    uint64_t first_stretch;
    // No dead end lies past this offset.
    uint64_t horizon;
    // The memo is emptied when the parser gets here, so that it does not grow with the input.
    uint64_t expiry;
} DeadEnds;

static uint32_t dead_ends_stretch_of(const DeadEnds *dead_ends, uint64_t offset) {
    return (uint32_t)(offset / DEAD_END_STRIDE - dead_ends->first_stretch);
}

// No later scan begins before `hold`. The one that is about to be noted ended at `end`.
static void dead_ends_prepare(DeadEnds *dead_ends, uint64_t hold, uint64_t end) {
    if (dead_ends->entries.count == 0 || hold > dead_ends->expiry) {
        CLEAR(dead_ends->entries);
        CLEAR(dead_ends->latest);
        dead_ends->first_stretch = hold / DEAD_END_STRIDE;
        dead_ends->expiry = end;
    }
    uint32_t stretches = dead_ends_stretch_of(dead_ends, end) + 1;
    for (uint32_t i = dead_ends->latest.count; i < stretches; i++) {
        PUSH(dead_ends->latest, 0);
    }
}

static void dead_ends_add(DeadEnds *dead_ends, uint32_t state, uint64_t offset, uint32_t cause) {
    uint32_t stretch = dead_ends_stretch_of(dead_ends, offset);
    DeadEnd entry = {state, cause, dead_ends->latest.items[stretch]};
    PUSH(dead_ends->entries, entry);
    dead_ends->latest.items[stretch] = dead_ends->entries.count;
    dead_ends->horizon = GREATEST(dead_ends->horizon, offset);
}

// Returns the index of its entry plus 1, or 0.
static uint32_t dead_ends_find(const DeadEnds *dead_ends, uint32_t state, uint64_t offset) {
    uint32_t stretch = dead_ends_stretch_of(dead_ends, offset);
    if (offset > dead_ends->horizon || stretch >= dead_ends->latest.count) {
        return 0;
    }
    uint32_t link = dead_ends->latest.items[stretch];
    while (link != 0 && dead_ends->entries.items[link - 1].state != state) {
        link = dead_ends->entries.items[link - 1].previous;
    }
    return link;
}

#endif
