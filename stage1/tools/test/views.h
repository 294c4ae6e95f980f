// A sample as an outline. doc/corpus.md tells how the two views differ.
#ifndef PARSUNA_TOOLS_TEST_VIEWS_H
#define PARSUNA_TOOLS_TEST_VIEWS_H

#include "emit/tree_sitter/tree_sitter.h"
#include "tools/test/outline.h"
#include "tools/test/sample.h"

typedef struct Viewer {
    Arena *arena;
    const Grammar *grammar;
    Strings token_names; // By kind, as in the grammar.
    const NodeNames *names;
    const Sample *sample;
} Viewer;

// The events as they come, in as much detail as `expected` has.
Outline view_events_like(const Viewer *viewer, Outline expected);

// The tree that tree-sitter makes with the exported grammar, likewise.
Outline view_nodes_like(const Viewer *viewer, Outline expected);

// That tree with all its nodes.
Outline view_all_nodes(const Viewer *viewer, bool has_fields);

#endif
