// Runs of bytes from one set: blanks, digits, names, the bodies of strings and comments. Each
// function returns the first byte outside the set, or a place that is not short of the limit.
#ifndef PSN_FAST_SCAN_RUNS_H_INCLUDED
#define PSN_FAST_SCAN_RUNS_H_INCLUDED

#include "avx2.h"
#include "byte_set.h"

// Scans check a limit, this far short of the end. Between two checks they read at most 8 bytes
// one by one, a lead and two vectors; or one round of AVX2.
enum {
    SCAN_MARGIN = 64
};

// Returns false, with the cursor at a byte outside the set, unless it passes four.
ALWAYS_INLINE bool pass_four(const ByteSet *set, const uint8_t **cursor) {
    return set_has(set, **cursor) && set_has(set, *++*cursor) && set_has(set, *++*cursor) &&
           set_has(set, *++*cursor) && (++*cursor, true);
}

ALWAYS_INLINE bool pass_eight(const ByteSet *set, const uint8_t **cursor) {
    if (!pass_four(set, cursor)) {
        return false;
    }
    return pass_four(set, cursor);
}

ALWAYS_INLINE const uint8_t *end_of_long_run(const ByteSet *set, const uint8_t *cursor,
                                             const uint8_t *limit) {
#ifdef MAY_HAVE_AVX2
    if (has_avx2()) {
        return end_of_run_avx2(set, cursor, limit);
    }
#endif
#ifdef HAS_VECTORS
    for (; set->range_count > 0 && cursor < limit; cursor += sizeof(Bytes)) {
        Flags outside = flags_outside(set, cursor);
        if (outside) {
            return cursor + first_flag(outside);
        }
    }
#endif
    while (cursor < limit && pass_four(set, &cursor)) {
    }
    return cursor;
}

#ifdef HAS_VECTORS
// Returns false, with the cursor at a byte outside the set, unless it passes a whole vector.
ALWAYS_INLINE bool pass_vector(const ByteSet *set, const uint8_t **cursor) {
    Flags outside = flags_outside(set, *cursor);
    if (USUALLY(outside)) {
        *cursor += first_flag(outside);
        return false;
    }
    *cursor += sizeof(Bytes);
    return true;
}
#endif

ALWAYS_INLINE const uint8_t *end_after_lead(const ByteSet *set, const uint8_t *cursor,
                                            const uint8_t *limit) {
#ifdef HAS_VECTORS
    if (set->range_count > 0 && !pass_vector(set, &cursor)) {
        return cursor;
    }
    if (set->range_count > 0 && !pass_vector(set, &cursor)) {
        return cursor;
    }
#endif
    return end_of_long_run(set, cursor, limit);
}

// The next token must wait for a vector's result, while the processor guesses its way through
// single bytes. So a run may begin with a lead of 1, 4, 8 or 16 of those.
ALWAYS_INLINE const uint8_t *end_of_run(const ByteSet *set, size_t lead, const uint8_t *cursor,
                                        const uint8_t *limit) {
    if ((lead == 1 && !set_has(set, *cursor)) || (lead == 4 && !pass_four(set, &cursor)) ||
        (lead >= 8 && !pass_eight(set, &cursor)) || (lead == 16 && !pass_eight(set, &cursor))) {
        return cursor;
    }
    return end_after_lead(set, cursor, limit);
}

// For a set with the space in it. A long run of blanks is mostly an indentation.
ALWAYS_INLINE const uint8_t *end_of_blanks(const ByteSet *set, const uint8_t *cursor,
                                           const uint8_t *limit) {
    if (!set_has(set, *cursor)) {
        return cursor;
    }
    while (memcmp(cursor, "        ", 8) == 0 && cursor < limit) {
        cursor += 8;
    }
    if (memcmp(cursor, "    ", 4) == 0) {
        cursor += 4;
    }
    return pass_four(set, &cursor) ? end_after_lead(set, cursor, limit) : cursor;
}

#endif
