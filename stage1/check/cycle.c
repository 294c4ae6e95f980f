// The part of graph.h that finds a cycle in a component, and shows it.
#include "check/graph.h"

enum {
    MAX_SHOWN_EDGES = 6
};

// How a breadth-first search first came to a member.
typedef struct Arrival {
    Expr *edge;
    uint32_t from; // A place among the members.
} Arrival;

// Indexed by place. The search starts at place 0 and ends on coming back to it.
static const Arrival *search_from_first(const Graph *graph, Numbers members) {
    Arrival *arrivals = ARENA_ARRAY(graph->arena, Arrival, members.count);
    Numbers queue = numbers_zeroed(graph->arena, 1);
    for (size_t head = 0; !arrivals[0].edge; head++) {
        uint32_t node = members.items[queue.items[head]];
        for (size_t i = 0; i < graph->edges[node].count; i++) {
            Expr *edge = graph->edges[node].items[i];
            uint32_t place = graph->place_of.items[edge->target->index];
            if (graph_is_inner(graph, node, edge) && !arrivals[place].edge) {
                arrivals[place] = (Arrival){edge, queue.items[head]};
                numbers_push(graph->arena, &queue, place);
            }
        }
    }
    return arrivals;
}

Exprs graph_cycle(const Graph *graph, Component component) {
    const Arrival *arrivals = search_from_first(graph, component.members);
    Exprs backwards = {0};
    uint32_t place = 0;
    do {
        VEC_PUSH(graph->arena, &backwards, arrivals[place].edge);
        place = arrivals[place].from;
    } while (place != 0);
    Exprs cycle = {0};
    while (backwards.count > 0) {
        Expr *edge = VEC_POP(&backwards);
        VEC_PUSH(graph->arena, &cycle, edge);
    }
    return cycle;
}

static bool is_shown(Exprs cycle, size_t index) {
    return index < MAX_SHOWN_EDGES || index + 1 == cycle.count;
}

void graph_show_cycle(const Graph *graph, Diagnostic *diagnostic, Exprs cycle, const char *verb) {
    if (cycle.count == 1) {
        return;
    }
    Text chain = {.arena = graph->arena};
    for (size_t index = 0; index < cycle.count; index++) {
        const Expr *edge = cycle.items[index];
        if (!is_shown(cycle, index)) {
            text_add(&chain, index == MAX_SHOWN_EDGES ? " -> ..." : "");
            continue;
        }
        text_add_format(&chain, " -> %s", edge->text);
        if (index > 0) {
            diagnostic_note_at(diagnostic, edge->name_span, "`%s` %s `%s`",
                               cycle.items[index - 1]->text, verb, edge->text);
        }
    }
    diagnostic_note(diagnostic, "the cycle is %s%s", VEC_LAST(&cycle)->text, text_string(&chain));
}
