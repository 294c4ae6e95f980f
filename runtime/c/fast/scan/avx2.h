// Long runs, 64 bytes a round, on a processor that turns out to have AVX2. A short run is not worth
// the call.
#ifndef PSN_FAST_SCAN_AVX2_H_INCLUDED
#define PSN_FAST_SCAN_AVX2_H_INCLUDED

#include "byte_set.h"

// The compiler's own library must be there to ask the processor.
#if defined(HAS_VECTORS) && defined(__x86_64__) && (defined(__AVX2__) || defined(__ELF__))
#define MAY_HAVE_AVX2
#define WITH_AVX2 __attribute__((target("avx2")))

typedef char WideBytes __attribute__((vector_size(32)));
typedef uint16_t WidePairs __attribute__((vector_size(32)));

ALWAYS_INLINE bool has_avx2(void) {
#ifdef __AVX2__
    return true;
#else
    return __builtin_cpu_supports("avx2");
#endif
}

// A bit for each of 32 bytes that is in the set just if the byte 0x80 is.
WITH_AVX2 ALWAYS_INLINE uint64_t like_wide_bytes(WideBytes columns, const uint8_t *cursor) {
    const WideBytes bits = {1, 2, 4, 8, 16, 32, 64, (char)128, 0, 0, 0, 0, 0, 0, 0, 0,
                            1, 2, 4, 8, 16, 32, 64, (char)128, 0, 0, 0, 0, 0, 0, 0, 0};
    WideBytes bytes;
    memcpy(&bytes, cursor, sizeof bytes);
    WideBytes high_halves = (WideBytes)((WidePairs)bytes >> 4) & 15;
    WideBytes differs =
        __builtin_ia32_pshufb256(columns, bytes) & __builtin_ia32_pshufb256(bits, high_halves);
    return (uint32_t)__builtin_ia32_pmovmskb256((WideBytes)(differs == 0));
}

WITH_AVX2 NEVER_INLINE const uint8_t *end_of_run_avx2(const ByteSet *set, const uint8_t *cursor,
                                                      const uint8_t *limit) {
    typedef uint64_t Quarters __attribute__((vector_size(32)));
    uint64_t halves[2];
    memcpy(halves, set->columns, sizeof halves);
    Quarters columns = {halves[0], halves[1], halves[0], halves[1]};
    uint64_t flip = set_has(set, 0x80) ? UINT64_MAX : 0;
    for (; cursor < limit; cursor += 64) {
        uint64_t outside = flip ^ (like_wide_bytes((WideBytes)columns, cursor) |
                                   like_wide_bytes((WideBytes)columns, cursor + 32) << 32);
        if (outside) {
            return cursor + __builtin_ctzll(outside);
        }
    }
    return cursor;
}
#endif

#endif
