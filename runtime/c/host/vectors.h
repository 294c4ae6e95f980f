// Sixteen bytes at a time, with SSE2 or NEON. Defining PSN_PORTABLE turns this off.
#ifndef PSN_HOST_VECTORS_H_INCLUDED
#define PSN_HOST_VECTORS_H_INCLUDED

#include <stdint.h>
#include <string.h>

#include "hints.h"

#if defined(PSN_PORTABLE) || !defined(__GNUC__)
#elif defined(__SSE2__)
#define HAS_VECTORS
#define BITS_PER_FLAG 1
#elif defined(__aarch64__) && defined(__ARM_NEON) && !defined(__AARCH64EB__)
#define HAS_VECTORS
#define BITS_PER_FLAG 4
#include <arm_neon.h>
#endif

#ifdef HAS_VECTORS
typedef uint8_t Bytes __attribute__((vector_size(16)));
typedef int8_t SignedBytes __attribute__((vector_size(16)));

// BITS_PER_FLAG bits for each byte of a comparison, the first byte lowest.
typedef uint64_t Flags;

#define ALL_FLAGS (UINT64_MAX >> (64 - 16 * BITS_PER_FLAG))

ALWAYS_INLINE Bytes load_bytes(const uint8_t *from) {
    Bytes bytes;
    memcpy(&bytes, from, sizeof bytes);
    return bytes;
}

// SSE2 compares only with a sign, so the range is moved to the bottom of the signed values.
ALWAYS_INLINE Bytes bytes_between(Bytes bytes, uint8_t first, uint8_t last) {
    if (first == last) {
        return (Bytes)(bytes == first);
    }
    SignedBytes moved = (SignedBytes)(bytes + (uint8_t)(0x80 - first));
    return (Bytes)(moved < (int8_t)(last - first - 127));
}

ALWAYS_INLINE Flags flags_of(Bytes comparison) {
#if defined(__SSE2__)
    typedef char PlainBytes __attribute__((vector_size(16)));
    return (uint32_t)__builtin_ia32_pmovmskb128((PlainBytes)comparison);
#else
    return vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16((uint16x8_t)comparison, 4)), 0);
#endif
}

// Some flag must be set.
ALWAYS_INLINE size_t first_flag(Flags flags) {
    return (uint32_t)__builtin_ctzll(flags) / BITS_PER_FLAG;
}
#endif

#endif
