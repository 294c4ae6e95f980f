// Runs of bytes from one set: blanks, digits, names, the bodies of strings and comments.
#ifndef PSN_FAST_RUNS_H_INCLUDED
#define PSN_FAST_RUNS_H_INCLUDED

#include <stdbool.h>

#include "../vectors.h"

// Scans check a limit, this far short of the end. Between two checks they take at most 8 bytes
// one by one, the lead of a run, and one vector.
enum {
    SCAN_MARGIN = 64
};

// Every use names a constant set, so the compiler keeps only the tests that the set needs.
typedef struct {
    const uint8_t *table; // By byte.
    uint8_t bit;
    uint8_t lead;        // How many bytes of a run to test one by one: 0, 1, or a multiple of 4.
    uint8_t is_inverted; // The ranges hold the bytes outside the set.
    uint8_t range_count; // 0 if there are too many for vectors to pay.
    uint8_t bounds[12];  // The first and last byte of each range.
} ByteSet;

ALWAYS_INLINE bool set_has(const ByteSet *set, uint8_t byte) {
    return (set->table[byte] & set->bit) != 0;
}

// Returns false, with the cursor at a byte outside the set, unless it passes four.
ALWAYS_INLINE bool pass_four(const ByteSet *set, const uint8_t **cursor) {
    return set_has(set, **cursor) && set_has(set, *++*cursor) && set_has(set, *++*cursor) &&
           set_has(set, *++*cursor) && (++*cursor, true);
}

#ifdef HAS_VECTORS
ALWAYS_INLINE Bytes add_range(Bytes found, const ByteSet *set, size_t range, Bytes bytes) {
    if (range >= set->range_count) {
        return found;
    }
    return found | bytes_between(bytes, set->bounds[2 * range], set->bounds[2 * range + 1]);
}

ALWAYS_INLINE Flags flags_outside(const ByteSet *set, const uint8_t *cursor) {
    Bytes bytes = load_bytes(cursor);
    Bytes found = bytes_between(bytes, set->bounds[0], set->bounds[1]);
    found = add_range(add_range(found, set, 1, bytes), set, 2, bytes);
    found = add_range(add_range(found, set, 3, bytes), set, 4, bytes);
    found = add_range(found, set, 5, bytes);
    return set->is_inverted ? flags_of(found) : flags_of(found) ^ ALL_FLAGS;
}
#endif

ALWAYS_INLINE const uint8_t *end_of_long_run(const ByteSet *set, const uint8_t *cursor,
                                             const uint8_t *limit) {
#ifdef HAS_VECTORS
    if (set->range_count > 0) {
        do {
            Flags outside = flags_outside(set, cursor);
            if (USUALLY(outside)) {
                return cursor + first_flag(outside);
            }
            cursor += sizeof(Bytes);
        } while (cursor < limit);
        return cursor;
    }
#endif
    while (pass_four(set, &cursor) && cursor < limit) {
    }
    return cursor;
}

// Returns the first byte outside the set, or a place that is not short of the limit.
//
// The next token must wait for a vector's result, while the processor guesses its way through
// single bytes. So single bytes are quicker where runs are short or of a regular length.
ALWAYS_INLINE const uint8_t *end_of_run(const ByteSet *set, const uint8_t *cursor,
                                        const uint8_t *limit) {
    if (set->lead == 1 && !set_has(set, *cursor)) {
        return cursor;
    }
    for (size_t passed = 4; passed <= set->lead; passed += 4) {
        if (!pass_four(set, &cursor)) {
            return cursor;
        }
    }
    return end_of_long_run(set, cursor, limit);
}

#endif
