#include "check/graph.h"

// Tarjan's algorithm, with its call stack made explicit.
typedef struct Visit {
    uint32_t node;
    size_t next_edge;
} Visit;

typedef struct Search {
    Graph *graph;
    VEC(Visit) path;
    Numbers open;   // Visited nodes that have no component yet.
    Numbers order;  // By node: when it was reached, from 1; CLOSED once it has a component.
    Numbers lowest; // By node: the least order that it is known to reach.
    uint32_t clock;
} Search;

#define CLOSED UINT32_MAX

Graph graph_new(const Checker *checker) {
    Declarations nodes = checker->grammar->declarations;
    return (Graph){.arena = checker->scratch,
                   .nodes = nodes,
                   .edges = ARENA_ARRAY(checker->scratch, Exprs, nodes.count)};
}

void graph_add_edge(Graph *graph, const Declaration *from, Expr *reference) {
    VEC_PUSH(graph->arena, &graph->edges[from->index], reference);
}

bool graph_is_inner(const Graph *graph, uint32_t from, const Expr *edge) {
    return graph->component_of.items[from] == graph->component_of.items[edge->target->index];
}

static void enter(Search *search, uint32_t node) {
    search->order.items[node] = search->lowest.items[node] = ++search->clock;
    numbers_push(search->graph->arena, &search->open, node);
    VEC_PUSH(search->graph->arena, &search->path, (Visit){.node = node});
}

static void lower(Search *search, uint32_t node, uint32_t order) {
    if (order < search->lowest.items[node]) {
        search->lowest.items[node] = order;
    }
}

static bool has_loop(const Graph *graph, uint32_t node) {
    for (size_t i = 0; i < graph->edges[node].count; i++) {
        if (graph->edges[node].items[i]->target->index == node) {
            return true;
        }
    }
    return false;
}

static void close_component(Search *search, uint32_t root) {
    Graph *graph = search->graph;
    Numbers members = {0};
    do {
        numbers_push(graph->arena, &members, VEC_POP(&search->open));
    } while (VEC_LAST(&members) != root);
    numbers_sort(&members);
    for (uint32_t place = 0; place < members.count; place++) {
        search->order.items[members.items[place]] = CLOSED;
        graph->component_of.items[members.items[place]] = (uint32_t)graph->components.count;
        graph->place_of.items[members.items[place]] = place;
    }
    Component component = {members, members.count > 1 || has_loop(graph, root)};
    VEC_PUSH(graph->arena, &graph->components, component);
}

static void leave(Search *search) {
    uint32_t node = VEC_POP(&search->path).node;
    if (search->lowest.items[node] == search->order.items[node]) {
        close_component(search, node);
    } else {
        lower(search, VEC_LAST(&search->path).node, search->lowest.items[node]);
    }
}

static void advance(Search *search) {
    Visit *visit = &VEC_LAST(&search->path);
    Exprs edges = search->graph->edges[visit->node];
    if (visit->next_edge == edges.count) {
        leave(search);
        return;
    }
    uint32_t next = edges.items[visit->next_edge++]->target->index;
    if (search->order.items[next] == 0) {
        enter(search, next);
    } else {
        lower(search, visit->node, search->order.items[next]);
    }
}

void graph_split(Graph *graph) {
    size_t count = graph->nodes.count;
    graph->component_of = numbers_zeroed(graph->arena, count);
    graph->place_of = numbers_zeroed(graph->arena, count);
    Search search = {.graph = graph,
                     .order = numbers_zeroed(graph->arena, count),
                     .lowest = numbers_zeroed(graph->arena, count)};
    for (uint32_t node = 0; node < count; node++) {
        if (search.order.items[node] == 0) {
            enter(&search, node);
        }
        while (search.path.count > 0) {
            advance(&search);
        }
    }
}
