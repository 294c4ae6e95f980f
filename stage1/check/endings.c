// Loops and rules that would never end.
#include "check/graph.h"
#include "check/solve.h"

static void report_empty_loop(Checker *checker, const Declaration *rule, const Expr *loop) {
    Diagnostic *error = diagnostics_error(checker_spoil(checker, rule), loop->span,
                                          "the body of this loop can be empty");
    const Declaration *repeated = solve_named_rule(loop->children.items[0]);
    if (repeated) {
        diagnostic_note_at(error, repeated->name_span, "`%s` can match no tokens", repeated->name);
    }
    diagnostic_help(error, "make each round take a token: `(x?)*` becomes `x*`, and `(x? y?)*` "
                           "becomes `(x | y)*`");
    diagnostic_help(error,
                    "or mark the rule `@ordered %s = ...`: an empty round then does not count",
                    rule->name);
}

static void check_loops(Checker *checker, const Declaration *rule, const Expr *expr) {
    if (expr->kind == EXPR_REPEAT && expr->max == REPEAT_UNBOUNDED &&
        solve_is_nullable(checker, expr->children.items[0])) {
        report_empty_loop(checker, rule, expr);
        return;
    }
    for (size_t i = 0; solve_is_compound(expr) && i < expr->children.count; i++) {
        check_loops(checker, rule, expr->children.items[i]);
    }
}

// Adds an edge to each rule that keeps the expression from finishing.
static void find_blockers(const Checker *checker, Graph *graph, const Declaration *rule,
                          Expr *expr) {
    if (solve_can_finish(checker, expr)) {
        return;
    }
    if (solve_named_rule(expr)) {
        graph_add_edge(graph, rule, expr);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        find_blockers(checker, graph, rule, expr->children.items[i]);
    }
}

// A component that waits for another may be right once that one is mended.
static bool is_root_cause(const Checker *checker, const Graph *graph, Component component) {
    for (size_t i = 0; i < component.members.count; i++) {
        uint32_t member = component.members.items[i];
        if (checker->facts[member].is_left_fault) {
            return false;
        }
        for (size_t j = 0; j < graph->edges[member].count; j++) {
            if (!graph_is_inner(graph, member, graph->edges[member].items[j])) {
                return false;
            }
        }
    }
    return component.is_cyclic;
}

static void report_endless(Checker *checker, const Graph *graph, Component component) {
    Exprs cycle = graph_cycle(graph, component);
    const Declaration *rule = VEC_LAST(&cycle)->target;
    Diagnostic *error = diagnostics_error(checker_spoil(checker, rule), cycle.items[0]->name_span,
                                          "the rule `%s` can never finish", rule->name);
    graph_show_cycle(graph, error, cycle, "needs");
    diagnostic_help(error, "add an alternative that does not recurse, or make this `%s` optional",
                    cycle.items[0]->text);
}

void check_endings(Checker *checker) {
    Graph graph = graph_new(checker);
    for (size_t i = 0; i < graph.nodes.count; i++) {
        const Declaration *rule = graph.nodes.items[i];
        if (solve_is_whole_rule(rule)) {
            if (checker->facts[i].unordered_user) {
                check_loops(checker, rule, rule->body);
            }
            find_blockers(checker, &graph, rule, rule->body);
        }
    }
    graph_split(&graph);
    for (size_t i = 0; i < graph.components.count; i++) {
        if (is_root_cause(checker, &graph, graph.components.items[i])) {
            report_endless(checker, &graph, graph.components.items[i]);
        }
    }
}
