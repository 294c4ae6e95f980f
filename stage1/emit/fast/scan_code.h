// Writes a scan graph as code, whole or only as far as it leads to some tokens.
#ifndef PARSUNA_EMIT_FAST_SCAN_CODE_H
#define PARSUNA_EMIT_FAST_SCAN_CODE_H

#include "emit/fast/byte_sets.h"
#include "emit/fast/code.h"
#include "emit/fast/scan_graph.h"

// One copy of a mode's graph, and what is done there with the tokens that it finds.
typedef struct ScanSite ScanSite;
struct ScanSite {
    const Steps *steps;
    const ScanGraph *graph;
    ByteSets *sets;
    uint32_t mode;
    const char *label_prefix;
    bool is_shared; // It serves all states, so what comes there follows no pattern.
    Bitset wanted;  // Other tokens are unusual.

    // The statement for a token that ends at the cursor; for SCAN_WORD, the local `kind` has it.
    const char *(*on_token)(const ScanSite *site, uint32_t kind);
    void *context;
};

#define SCAN_WORD UINT32_MAX

// How many nodes the site's code would have.
size_t scan_code_size(const ScanSite *site);

void scan_code_write(Text *code, const ScanSite *site);

#endif
