// Tokens are inlined into tokens, and fragment rules into rules. Later passes recurse through
// both, so this one finds the cycles and bounds the depth.
#include "check/graph.h"

enum {
    MAX_DEPTH = 2000
};

static bool is_inlined(const Declaration *user, const Declaration *target) {
    return target && target->is_token == user->is_token && (user->is_token || target->is_fragment);
}

static Graph inlining_graph(const Checker *checker) {
    Graph graph = graph_new(checker);
    for (size_t i = 0; i < graph.nodes.count; i++) {
        Exprs references = checker->facts[i].references;
        for (size_t j = 0; j < references.count; j++) {
            if (is_inlined(graph.nodes.items[i], references.items[j]->target)) {
                graph_add_edge(&graph, graph.nodes.items[i], references.items[j]);
            }
        }
    }
    graph_split(&graph);
    return graph;
}

static void report_token_cycle(Checker *checker, const Graph *graph, Component component) {
    Exprs cycle = graph_cycle(graph, component);
    const Declaration *token = VEC_LAST(&cycle)->target;
    Diagnostics *sink = checker_spoil(checker, token);
    for (size_t i = 0; i < cycle.count; i++) {
        sink = cycle.items[i]->target->is_broken ? &checker->muted : sink;
    }
    Diagnostic *error =
        diagnostics_error(sink, cycle.items[0]->name_span,
                          "the token `%s` is defined in terms of itself", token->name);
    graph_show_cycle(graph, error, cycle, "uses");
    diagnostic_help(error, "repeat with `*` or `+`; what nests needs a rule, or a mode that "
                           "pushes itself");
    checker_offer_extended(error);
}

// Leaves the references on the cycles unresolved, so that following names always ends.
static void cut_cycles(Checker *checker, const Graph *graph, uint32_t member, bool is_allowed) {
    checker->facts[member].is_excused = true;
    graph->nodes.items[member]->is_recursive = is_allowed;
    Exprs edges = graph->edges[member];
    for (size_t i = 0; i < edges.count; i++) {
        Expr *name = edges.items[i];
        if (graph_is_inner(graph, member, name)) {
            name->kind = is_allowed ? EXPR_INNER_USE : EXPR_NAME;
            name->inner = name->target;
            name->target = NULL;
        }
    }
}

static bool is_extended(const Graph *graph, Component component) {
    for (size_t i = 0; i < component.members.count; i++) {
        if (!graph->nodes.items[component.members.items[i]]->is_extended) {
            return false;
        }
    }
    return true;
}

static void settle_cycles(Checker *checker, const Graph *graph, Component component) {
    bool is_token = graph->nodes.items[component.members.items[0]]->is_token;
    bool is_allowed = is_extended(graph, component);
    if (is_token && !is_allowed) {
        report_token_cycle(checker, graph, component);
    }
    for (size_t i = 0; i < component.members.count; i++) {
        if (is_token) {
            cut_cycles(checker, graph, component.members.items[i], is_allowed);
        } else {
            graph->nodes.items[component.members.items[i]]->is_recursive = true;
        }
    }
}

static uint32_t depth_of(Numbers depths, const Declaration *user, const Expr *expr) {
    bool goes_on =
        is_inlined(user, expr->target) && (user->is_token || !expr->target->is_recursive);
    uint32_t deepest = goes_on ? depths.items[expr->target->index] : 0;
    for (size_t i = 0; i < expr->children.count; i++) {
        uint32_t depth = depth_of(depths, user, expr->children.items[i]);
        deepest = MAX_OF(depth, deepest);
    }
    return deepest + 1;
}

static bool uses_too_deep(const Checker *checker, Numbers depths, const Declaration *user) {
    Exprs references = checker_facts(checker, user)->references;
    for (size_t i = 0; i < references.count; i++) {
        const Declaration *target = references.items[i]->target;
        if (is_inlined(user, target) && depths.items[target->index] > MAX_DEPTH) {
            return true;
        }
    }
    return false;
}

static void measure(Checker *checker, Numbers depths, const Declaration *declaration) {
    depths.items[declaration->index] = depth_of(depths, declaration, declaration->body);
    if (depths.items[declaration->index] > MAX_DEPTH &&
        !uses_too_deep(checker, depths, declaration)) {
        Diagnostic *error = diagnostics_error(
            checker_spoil(checker, declaration), declaration->name_span,
            "`%s` nests more than %d levels deep, with the fragments that it uses",
            declaration->name, MAX_DEPTH);
        diagnostic_help(error, declaration->is_token
                                   ? "use a repeat, or one choice, in place of the chain"
                                   : "make a rule on the way public: a call starts the count anew");
    }
}

// A rule that is called offers a cut only if that is its whole body.
static void find_offered_cuts(Declarations inlining_order) {
    for (size_t i = 0; i < inlining_order.count; i++) {
        Declaration *rule = inlining_order.items[i];
        rule->offers_cut = rule->body->kind == EXPR_CUT;
    }
    for (size_t i = 0; i < inlining_order.count; i++) {
        Declaration *rule = inlining_order.items[i];
        if (rule->is_fragment && !rule->is_recursive) {
            rule->offers_cut = grammar_offers_cut(rule->body);
        }
    }
}

void check_inlining(Checker *checker) {
    Graph graph = inlining_graph(checker);
    Numbers depths = numbers_zeroed(checker->scratch, graph.nodes.count);
    for (size_t i = 0; i < graph.components.count; i++) {
        Component component = graph.components.items[i];
        if (component.is_cyclic) {
            settle_cycles(checker, &graph, component);
        }
        for (size_t j = 0; j < component.members.count; j++) {
            Declaration *member = graph.nodes.items[component.members.items[j]];
            measure(checker, depths, member);
            VEC_PUSH(checker->scratch, &checker->inlining_order, member);
        }
    }
    find_offered_cuts(checker->inlining_order);
}
