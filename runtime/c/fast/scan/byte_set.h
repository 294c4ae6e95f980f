// Sets of bytes, in the forms that bytes and vectors are tested against.
#ifndef PSN_FAST_SCAN_BYTE_SET_H_INCLUDED
#define PSN_FAST_SCAN_BYTE_SET_H_INCLUDED

#include <stdbool.h>

#include "../../host/vectors.h"

// Every use names a constant set, so the compiler keeps only the tests that the set needs.
typedef struct {
    const uint8_t *table; // By byte.
    uint8_t bit;

    uint8_t is_inverted; // The ranges hold the bytes outside the set.
    uint8_t has_letters; // Of both cases, beside the ranges.
    uint8_t range_count; // 0 if there are too many to test.
    uint8_t bounds[12];  // The first and last byte of each range.

    // By the low half of an ASCII byte, a bit for each high half: it is not as the byte 0x80 is.
    uint8_t columns[16];
} ByteSet;

ALWAYS_INLINE bool set_has(const ByteSet *set, uint8_t byte) {
    return (set->table[byte] & set->bit) != 0;
}

#ifdef HAS_VECTORS
ALWAYS_INLINE Bytes add_range(Bytes found, const ByteSet *set, size_t range, Bytes bytes) {
    if (range >= set->range_count) {
        return found;
    }
    return found | bytes_between(bytes, set->bounds[2 * range], set->bounds[2 * range + 1]);
}

// The set must have ranges.
ALWAYS_INLINE Flags flags_outside(const ByteSet *set, const uint8_t *cursor) {
    Bytes bytes = load_bytes(cursor);
    Bytes found = bytes_between(bytes, set->bounds[0], set->bounds[1]);
    found = add_range(add_range(found, set, 1, bytes), set, 2, bytes);
    found = add_range(add_range(found, set, 3, bytes), set, 4, bytes);
    found = add_range(found, set, 5, bytes);
    if (set->has_letters) {
        found |= bytes_between(bytes | ('a' - 'A'), 'a', 'z');
    }
    return set->is_inverted ? flags_of(found) : flags_of(found) ^ ALL_FLAGS;
}
#endif

#endif
