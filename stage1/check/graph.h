// Graphs whose nodes are declarations, by index, and whose edges are resolved references.
// Nothing here recurses, since a path may be as long as the grammar.
#ifndef PARSUNA_CHECK_GRAPH_H
#define PARSUNA_CHECK_GRAPH_H

#include "check/checker.h"

// Nodes that all reach each other, in rising order.
typedef struct Component {
    Numbers members;
    bool is_cyclic;
} Component;

typedef struct Graph {
    Arena *arena;
    Declarations nodes;
    Exprs *edges; // By the node that they leave.

    // Set by graph_split. A component comes after all the others that it reaches.
    VEC(Component) components;
    Numbers component_of;
    Numbers place_of; // Among the members of its component.
} Graph;

// Has a node for each declaration, and no edges.
Graph graph_new(const Checker *checker);
void graph_add_edge(Graph *graph, const Declaration *from, Expr *reference);

// Finds the strongly connected components.
void graph_split(Graph *graph);

// Whether the edge stays in the component of the node that it leaves.
bool graph_is_inner(const Graph *graph, uint32_t from, const Expr *edge);

// A shortest cycle through the first member of a cyclic component, which its last edge names.
Exprs graph_cycle(const Graph *graph, Component component);

// Adds notes that show a cycle of more than one edge; `verb` says what one node does to the next.
void graph_show_cycle(const Graph *graph, Diagnostic *diagnostic, Exprs cycle, const char *verb);

#endif
