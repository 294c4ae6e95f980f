// A production reaches one that uses it just when the two are in one component of the graph.
#include "check/notation_roots.h"

typedef struct Use {
    const Declaration *user;
    const Expr *reference;
} Use;

typedef struct Usage {
    Checker *checker;
    const Graph *graph;
    Severity severity;
    Use *outer_uses; // By production: its first use from another component.
} Usage;

static Diagnostic *report(const Usage *usage, const Declaration *production, const char *fault) {
    return diagnostics_report(usage->checker->diagnostics, usage->severity, production->name_span,
                              "`%s` %s", production->name, fault);
}

static void report_used_root(const Usage *usage, const Declaration *root, Use use) {
    const char *fault =
        string_format(usage->checker->scratch, "is a `@root`, but `%s` uses it", use.user->name);
    Diagnostic *diagnostic = report(usage, root, fault);
    diagnostic_note_at(diagnostic, use.reference->name_span, "it is used here");
    diagnostic_help(diagnostic, "remove `@root`");
}

static void report_unused(const Usage *usage, Component component) {
    const Declaration *first = usage->graph->nodes.items[component.members.items[0]];
    Diagnostic *diagnostic = NULL;
    if (component.is_cyclic) {
        diagnostic = diagnostics_warning(
            usage->checker->diagnostics, first->name_span, "`%s` is used only by %s", first->name,
            component.members.count == 1 ? "itself" : "productions that nothing else leads to");
    } else {
        diagnostic = report(usage, first, "is never used");
    }
    diagnostic_help(diagnostic, "use it, remove it, or mark it: `@root %s -> ...`", first->name);
}

static void check_component(const Usage *usage, Component component) {
    bool is_accounted_for = false;
    for (size_t i = 0; i < component.members.count; i++) {
        const Declaration *member = usage->graph->nodes.items[component.members.items[i]];
        Use use = usage->outer_uses[member->index];
        if (member->is_root && use.user) {
            report_used_root(usage, member, use);
        }
        is_accounted_for |=
            member->is_root || use.user || checker_facts(usage->checker, member)->is_excused;
    }
    if (!is_accounted_for) {
        report_unused(usage, component);
    }
}

static Use *find_outer_uses(const Graph *graph) {
    Use *uses = ARENA_ARRAY(graph->arena, Use, graph->nodes.count);
    for (uint32_t from = 0; from < graph->nodes.count; from++) {
        for (size_t i = 0; i < graph->edges[from].count; i++) {
            const Expr *edge = graph->edges[from].items[i];
            if (!graph_is_inner(graph, from, edge) && !uses[edge->target->index].user) {
                uses[edge->target->index] = (Use){graph->nodes.items[from], edge};
            }
        }
    }
    return uses;
}

void check_notation_roots(Checker *checker, Graph *graph, Severity severity) {
    graph_split(graph);
    Usage usage = {checker, graph, severity, find_outer_uses(graph)};
    for (size_t i = 0; i < graph->components.count; i++) {
        check_component(&usage, graph->components.items[i]);
    }
}
