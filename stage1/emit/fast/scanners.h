// The scanner of each mode: its graph, and a function that finds any of its tokens.
#ifndef PARSUNA_EMIT_FAST_SCANNERS_H
#define PARSUNA_EMIT_FAST_SCANNERS_H

#include "emit/fast/scan_code.h"

typedef struct Scanners {
    Steps steps;
    size_t count;
    Numbers *modes; // By scanner: those that it serves.
    ScanGraph *graphs;
    ByteSets sets;
} Scanners;

// With `shares`, one scanner serves all modes that are alike. Else each has its mode's number.
Scanners *scanners_build(Arena *arena, const Tables *tables, bool shares);

// A scan with no label prefix, tokens or statements yet.
Scan scanners_new_scan(Scanners *scanners, uint32_t index);

// Adds `scanners`, and the features that they use. The first is part of its caller, if it has only
// one.
void scanners_describe(Scanners *scanners, Value *values, bool has_one_caller);

#endif
