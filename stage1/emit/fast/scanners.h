// The scanner of each mode: its graph, and a function that finds any of its tokens.
#ifndef PARSUNA_EMIT_FAST_SCANNERS_H
#define PARSUNA_EMIT_FAST_SCANNERS_H

#include "emit/fast/scan_code.h"

typedef struct Scanners {
    Steps steps;
    ScanGraph *graphs; // By mode.
    size_t mode_count;
    ByteSets sets;
} Scanners;

Scanners *scanners_build(Arena *arena, const Tables *tables);

// A scan with no label prefix, tokens or statements yet.
Scan scanners_new_scan(Scanners *scanners, uint32_t mode);

// Adds `scanners`, and the features that they use.
void scanners_describe(Scanners *scanners, Value *values);

#endif
