// Rules that can reach themselves before they take a token, other than as `@left` allows.
#include "check/graph.h"
#include "check/operators.h"
#include "check/renaming.h"
#include "check/solve.h"

typedef struct Walk {
    Checker *checker;
    Graph *graph; // An edge leads to another rule that can come first.
    const Declaration *rule;
    const Expr *operand; // That of the alternative at hand, if it has one.
    Expr *direct;        // The first operand of a rule that is not `@left`.
    Expr *hidden;        // The first leading use of the rule in itself that is no operand.
} Walk;

static void add_leader(Walk *walk, Expr *reference) {
    if (reference->target != walk->rule) {
        graph_add_edge(walk->graph, walk->rule, reference);
    } else if (reference != walk->operand) {
        walk->hidden = walk->hidden ? walk->hidden : reference;
    } else if (!walk->rule->is_left) {
        walk->direct = walk->direct ? walk->direct : reference;
    }
}

static void find_leaders(Walk *walk, Expr *expr) {
    if (solve_named_rule(expr)) {
        add_leader(walk, expr);
    }
    for (size_t i = 0; solve_is_compound(expr) && i < expr->children.count; i++) {
        find_leaders(walk, expr->children.items[i]);
        if (expr->kind != EXPR_CHOICE &&
            !solve_is_nullable(walk->checker, expr->children.items[i])) {
            return;
        }
    }
}

static Diagnostic *report(Checker *checker, const Declaration *rule, const Expr *reference) {
    checker_facts(checker, rule)->is_left_fault = true;
    return diagnostics_error(checker_spoil(checker, rule), reference->name_span,
                             "the rule `%s` is left-recursive", rule->name);
}

static void suggest_loop(Diagnostic *error) {
    diagnostic_help(error, "or use repetition: `a = a x | y;` becomes `a = y x*;`");
}

static void report_direct(const Walk *walk) {
    const char *name = walk->rule->name;
    Diagnostic *error = report(walk->checker, walk->rule, walk->direct);
    diagnostic_note(error, "the cycle is %s -> %s", name, name);
    if (walk->rule->is_fragment) {
        diagnostic_help(error, "make it public and mark it: `@left %s = ...`",
                        renaming_public(walk->checker, walk->rule));
    } else {
        diagnostic_help(error, "mark it: `@left %s = ...`; earlier alternatives then bind tighter",
                        name);
    }
    suggest_loop(error);
}

static void report_hidden(const Walk *walk) {
    const char *name = walk->rule->name;
    Diagnostic *error = report(walk->checker, walk->rule, walk->hidden);
    diagnostic_note(error, "the cycle is %s -> %s: no token has to come before this use", name,
                    name);
    diagnostic_help(error,
                    "%smake `%s` the very first item of a top-level alternative, outside any group",
                    walk->rule->is_left ? "" : "mark the rule `@left`, and ", name);
    suggest_loop(error);
}

static void check_rule(Checker *checker, Graph *graph, const Declaration *rule) {
    Walk walk = {.checker = checker, .graph = graph, .rule = rule};
    Exprs alternatives = expr_alternatives(&rule->body);
    for (size_t i = 0; i < alternatives.count; i++) {
        walk.operand = operator_left_operand(rule, alternatives.items[i]);
        find_leaders(&walk, alternatives.items[i]);
    }
    if (walk.direct) {
        report_direct(&walk);
    } else if (walk.hidden) {
        report_hidden(&walk);
    }
}

static void report_indirect(Checker *checker, const Graph *graph, Component component) {
    Exprs cycle = graph_cycle(graph, component);
    const Declaration *rule = VEC_LAST(&cycle)->target;
    Diagnostic *error = report(checker, rule, cycle.items[0]);
    graph_show_cycle(graph, error, cycle, "can begin with");
    diagnostic_help(error,
                    "`@left` allows only direct recursion: move these alternatives into "
                    "`%s`, or write a loop with `*`",
                    rule->name);
    for (size_t i = 0; i < component.members.count; i++) {
        checker->facts[component.members.items[i]].is_left_fault = true;
    }
}

static void check_idle_left(Checker *checker, const Declaration *rule) {
    const Facts *facts = checker_facts(checker, rule);
    bool has_body = !rule->is_implied && rule->parameters.count == 0;
    if (rule->is_left && has_body && !facts->has_operators && !facts->is_left_fault &&
        !facts->is_spoiled) {
        Diagnostic *warning =
            diagnostics_warning(checker->diagnostics, rule->name_span,
                                "`@left` has no effect: no alternative of `%s` begins with `%s`",
                                rule->name, rule->name);
        diagnostic_help(warning, "remove `@left`");
    }
}

void check_left_recursion(Checker *checker) {
    Graph graph = graph_new(checker);
    for (size_t i = 0; i < graph.nodes.count; i++) {
        if (solve_is_whole_rule(graph.nodes.items[i])) {
            check_rule(checker, &graph, graph.nodes.items[i]);
        }
    }
    graph_split(&graph);
    for (size_t i = 0; i < graph.components.count; i++) {
        if (graph.components.items[i].is_cyclic) {
            report_indirect(checker, &graph, graph.components.items[i]);
        }
    }
    for (size_t kind = 0; kind < checker->grammar->rules.count; kind++) {
        check_idle_left(checker, checker->grammar->rules.items[kind]);
    }
}
