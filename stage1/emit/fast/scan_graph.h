// The DFA of one mode, or of several that are alike, as a graph over bytes, in the shape of the
// code that will scan it.
//
// The graph covers the usual tokens. It leaves to the DFA's tables a scan that must fall back to an
// earlier match, most that must decode, and the far reaches of a DFA that is too large.
#ifndef PARSUNA_EMIT_FAST_SCAN_GRAPH_H
#define PARSUNA_EMIT_FAST_SCAN_GRAPH_H

#include "emit/fast/words.h"

// The targets of edges that are not nodes, and take no byte.
#define SCAN_ACCEPT (UINT32_MAX - 2)  // The token has ended.
#define SCAN_DECODE (UINT32_MAX - 1)  // The node may take the whole codepoint, and stay.
#define SCAN_UNUSUAL (UINT32_MAX - 0) // The tables must tell.

typedef struct ScanEdge {
    Bitset bytes;
    uint32_t target;
} ScanEdge;

// A node takes the byte that leads to it, then a run of bytes from `loop`, and picks an edge.
typedef struct ScanNode {
    uint32_t state;
    Bitset loop;
    VEC(ScanEdge) edges; // They cover the other bytes.
    bool is_word;        // It stands for all the states within a name or keyword.
    bool checks_limit;   // Without a loop, which always does. No long path lacks such a node.
    bool is_link;        // One edge leads here and one usual edge on, with no run and no check.
    // A fork takes no byte. It starts a scan in one mode, with the bytes on which the modes differ.
    bool is_fork;
    uint32_t mode;
    uint32_t next_fork; // For the other modes, or 0.
    uint32_t depth;     // The fewest bytes that lead here.
    Bitset kinds;       // The tokens that can come of it.
} ScanNode;

typedef struct ScanGraph {
    VEC(ScanNode) nodes; // The first is the start, which no edge leads to.
    const Words *words;  // Or NULL.
} ScanGraph;

// Whether two modes differ in so little that one graph can serve both.
bool scan_graph_can_share(const Steps *steps, uint32_t mode, uint32_t other);

// Each mode can share with the first.
ScanGraph scan_graph_build(const Steps *steps, Numbers modes, size_t most_nodes);

// Whether some edge leads to SCAN_DECODE.
bool scan_graph_decodes(const ScanGraph *graph);

bool scan_is_node(uint32_t target);

#endif
