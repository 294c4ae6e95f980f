// A token may reach itself, but only after it has taken a character, and it must have a way out.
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

// `ending` has the indexes of the tokens that are known to have a way with no endless nesting.
static bool can_end(const Expr *pattern, Bitset ending) {
    if (pattern->kind == EXPR_NAME || pattern->kind == EXPR_INNER_USE) {
        return !named_token(pattern) || bitset_has(ending, named_token(pattern)->index);
    }
    if (pattern->kind == EXPR_NOT_AHEAD || (pattern->kind == EXPR_REPEAT && pattern->min == 0)) {
        return true;
    }
    size_t count = 0;
    for (size_t i = 0; i < pattern->children.count; i++) {
        count += can_end(pattern->children.items[i], ending);
    }
    return pattern->kind == EXPR_CHOICE ? count > 0 : count == pattern->children.count;
}

// The least set of tokens whose patterns pass the test, given that set.
static Bitset find_tokens(const Checker *checker, bool (*test)(const Expr *, Bitset)) {
    Declarations order = checker->inlining_order;
    Bitset found = bitset_new(checker->scratch, order.count);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < order.count; i++) {
            const Declaration *token = order.items[i];
            if (token->is_token && !bitset_has(found, token->index) && test(token->body, found)) {
                bitset_add(found, token->index);
                has_grown = true;
            }
        }
    }
    return found;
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

// One report serves for all tokens of a cycle, and for their users.
static void check_ways_out(Checker *checker) {
    Bitset ending = find_tokens(checker, can_end);
    Declarations order = checker->inlining_order;
    for (size_t i = 0; i < order.count; i++) {
        const Declaration *token = order.items[i];
        if (token->is_token && token->is_recursive && !bitset_has(ending, token->index)) {
            Diagnostic *error = diagnostics_error(checker_spoil(checker, token), token->name_span,
                                                  "the token `%s` can never finish", token->name);
            diagnostic_note(error, "each way through it has an inner use");
            diagnostic_help(error, "make the inner use optional, as with `?` or `*`");
            return;
        }
    }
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
    Bitset empty = find_tokens(checker, can_be_empty);
    Graph graph = graph_new(checker);
    for (size_t i = 0; i < graph.nodes.count; i++) {
        add_first_uses(&graph, graph.nodes.items[i], graph.nodes.items[i]->body, empty);
    }
    graph_split(&graph);
    bool has_cycle = false;
    for (size_t i = 0; i < graph.components.count; i++) {
        if (graph.components.items[i].is_cyclic) {
            report_left_recursion(checker, &graph, graph.components.items[i]);
            has_cycle = true;
        }
    }
    if (!has_cycle) {
        check_ways_out(checker);
    }
}
