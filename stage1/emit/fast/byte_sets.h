// The sets of bytes that scanners test for: ByteSet in runtime/c/fast/scan/byte_set.h.
#ifndef PARSUNA_EMIT_FAST_BYTE_SETS_H
#define PARSUNA_EMIT_FAST_BYTE_SETS_H

#include "base/bitset.h"
#include "base/interner.h"
#include "base/value.h"

// Ready for use once the interner's arena is set.
typedef struct ByteSets {
    Interner members; // Each key is a list of bytes.
} ByteSets;

// The set's number. Its bytes must be in rising order.
uint32_t byte_sets_add(ByteSets *sets, Numbers bytes);

// Adds `byte_sets` and `byte_table`.
void byte_sets_describe(const ByteSets *sets, Value *values);

#endif
