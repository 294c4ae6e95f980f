// A token may reach itself, but only after it has taken a character.
#include "base/bitset.h"
#include "check/graph.h"

static const Declaration *named_token(const Expr *pattern) {
    return pattern->kind == EXPR_INNER_USE ? pattern->inner : pattern->target;
}

// `empty` has the indexes of the tokens that are known to match the empty string.
static bool can_be_empty(const Expr *pattern, Bitset empty) {
    switch (pattern->kind) {
    case EXPR_NAME:
    case EXPR_INNER_USE:
        return named_token(pattern) && bitset_has(empty, named_token(pattern)->index);
    case EXPR_LITERAL:
        return pattern->codepoints.count == 0;
    case EXPR_REPEAT:
        return pattern->min == 0 || can_be_empty(pattern->children.items[0], empty);
    case EXPR_NOT_AHEAD:
    case EXPR_BACKREFERENCE:
        return true;
    case EXPR_SEQUENCE:
    case EXPR_CAPTURE:
    case EXPR_CHOICE:
        break;
    default:
        return false;
    }
    size_t count = 0;
    for (size_t i = 0; i < pattern->children.count; i++) {
        count += can_be_empty(pattern->children.items[i], empty);
    }
    return pattern->kind == EXPR_CHOICE ? count > 0 : count == pattern->children.count;
}

static Bitset find_empty_tokens(const Checker *checker) {
    Declarations order = checker->inlining_order;
    Bitset empty = bitset_new(checker->scratch, order.count);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < order.count; i++) {
            const Declaration *token = order.items[i];
            if (token->is_token && !bitset_has(empty, token->index) &&
                can_be_empty(token->body, empty)) {
                bitset_add(empty, token->index);
                has_grown = true;
            }
        }
    }
    return empty;
}

// Adds an edge for each inner use that the pattern can begin with.
static void add_first_uses(Graph *graph, const Declaration *token, const Expr *pattern,
                           Bitset empty) {
    if (pattern->kind == EXPR_INNER_USE) {
        Expr *edge = arena_copy(graph->arena, pattern, 1, sizeof *pattern);
        edge->target = pattern->inner;
        graph_add_edge(graph, token, edge);
    }
    for (size_t i = 0; i < pattern->children.count; i++) {
        add_first_uses(graph, token, pattern->children.items[i], empty);
        if (pattern->kind == EXPR_SEQUENCE && !can_be_empty(pattern->children.items[i], empty)) {
            break;
        }
    }
}

static void report_left_recursion(Checker *checker, const Graph *graph, Component component) {
    Exprs cycle = graph_cycle(graph, component);
    const Declaration *token = VEC_LAST(&cycle)->target;
    Diagnostic *error = diagnostics_error(checker_spoil(checker, token), cycle.items[0]->name_span,
                                          "the token `%s` can begin with itself", token->name);
    graph_show_cycle(graph, error, cycle, "can begin with");
    diagnostic_help(error, "take a character before the inner use, or repeat with `*` or `+`");
}

static bool has_recursive_token(Declarations declarations) {
    for (size_t i = 0; i < declarations.count; i++) {
        if (declarations.items[i]->is_token && declarations.items[i]->is_recursive) {
            return true;
        }
    }
    return false;
}

void check_inner_uses(Checker *checker) {
    if (!has_recursive_token(checker->grammar->declarations)) {
        return;
    }
    Bitset empty = find_empty_tokens(checker);
    Graph graph = graph_new(checker);
    for (size_t i = 0; i < graph.nodes.count; i++) {
        add_first_uses(&graph, graph.nodes.items[i], graph.nodes.items[i]->body, empty);
    }
    graph_split(&graph);
    for (size_t i = 0; i < graph.components.count; i++) {
        if (graph.components.items[i].is_cyclic) {
            report_left_recursion(checker, &graph, graph.components.items[i]);
        }
    }
}
