// Writes a scan graph as code, whole or only as far as it leads to some tokens.
#ifndef PARSUNA_EMIT_FAST_SCAN_CODE_H
#define PARSUNA_EMIT_FAST_SCAN_CODE_H

#include "emit/fast/byte_sets.h"
#include "emit/fast/code.h"
#include "emit/fast/scan_graph.h"

// One copy of a mode's graph, and what is done there with the tokens that it finds.
typedef struct Scan Scan;
struct Scan {
    const Steps *steps;
    const ScanGraph *graph;
    ByteSets *sets;
    uint32_t mode;
    const char *label_prefix;
    bool is_shared; // It serves all states, so what comes there follows no pattern.
    Bitset wanted;  // Other tokens are unusual.

    // The statement for a token that ends at the cursor; for SCAN_WORD, the local `kind` has it.
    const char *(*on_token)(const Scan *scan, uint32_t kind);
    void *context;
};

#define SCAN_WORD UINT32_MAX

// How many nodes the scan's code would have.
size_t scan_code_size(const Scan *scan);

void scan_code_write(Text *code, const Scan *scan);

#endif
