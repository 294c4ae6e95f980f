#include "lexer/pattern/handover.h"

#include "base/bitset.h"

typedef struct Marker {
    Arena *arena;
    Node *nodes;
    size_t first, count;
} Marker;

typedef enum Passage {
    PASS_NO_INPUT, // Into calls too.
    PASS_INPUT,    // Over calls.
    PASS_ALL,      // Also into what is looked ahead for.
} Passage;

static bool goes_to_next(NodeKind kind, Passage passage) {
    bool takes = kind == NODE_TAKE || kind == NODE_CALL;
    return kind != NODE_END && kind != NODE_RETURN && !(takes && passage == PASS_NO_INPUT);
}

static bool goes_to_other(NodeKind kind, Passage passage) {
    return kind == NODE_SPLIT || kind == NODE_ROUND_END ||
           (kind == NODE_CALL && passage == PASS_NO_INPUT) ||
           (kind == NODE_NOT_AHEAD && passage == PASS_ALL);
}

static Numbers reach_from(const Marker *marker, uint32_t start, Passage passage) {
    Arena scratch = {0};
    Bitset seen = bitset_new(&scratch, marker->count - marker->first);
    Numbers pending = {0};
    Numbers reached = {0};
    numbers_push(&scratch, &pending, start);
    while (pending.count > 0) {
        uint32_t index = VEC_POP(&pending);
        Node node = marker->nodes[index];
        if (bitset_has(seen, index - marker->first)) {
            continue;
        }
        bitset_add(seen, index - marker->first);
        numbers_push(marker->arena, &reached, index);
        if (goes_to_next(node.kind, passage)) {
            numbers_push(&scratch, &pending, node.next);
        }
        if (goes_to_other(node.kind, passage)) {
            numbers_push(&scratch, &pending, node.other);
        }
    }
    arena_free(&scratch);
    return reached;
}

static bool is_backreference(Node node) {
    return node.kind == NODE_BACKREFERENCE || node.kind == NODE_KEPT_BACKREFERENCE;
}

static bool is_loop(Node node) {
    return node.is_loop;
}

static bool reaches(const Marker *marker, uint32_t start, Passage passage, bool (*test)(Node)) {
    Numbers reached = reach_from(marker, start, passage);
    for (size_t i = 0; i < reached.count; i++) {
        if (test(marker->nodes[reached.items[i]])) {
            return true;
        }
    }
    return false;
}

// The character after a capture is the last of the token's opener, as in `r##"`.
static void mark_after_capture(const Marker *marker, uint32_t captured) {
    Numbers reached = reach_from(marker, captured, PASS_NO_INPUT);
    for (size_t i = 0; i < reached.count; i++) {
        Node node = marker->nodes[reached.items[i]];
        if (node.kind == NODE_TAKE) {
            marker->nodes[node.next].hands_over = true;
        }
    }
}

static void mark_node(const Marker *marker, uint32_t index, bool is_ranked) {
    Node *node = &marker->nodes[index];
    if (node->kind == NODE_CAPTURED) {
        mark_after_capture(marker, index);
    } else if (node->kind == NODE_NOT_AHEAD) {
        node->hands_over |= reaches(marker, node->other, PASS_ALL, is_backreference);
    } else if (node->kind == NODE_CALL && !node->is_plain_call && is_ranked &&
               reaches(marker, node->next, PASS_INPUT, is_loop)) {
        // Else a way would stay in each inner use that has ended, for as long as the loop runs.
        marker->nodes[node->next].kind = NODE_COMMIT;
    }
    node->hands_over |=
        is_backreference(*node) || node->kind == NODE_INNER || node->kind == NODE_RETURN;
}

// A DFA would need a state for each order of the ways through several non-greedy loops, so then it
// stops before an inner use. One loop has two copies: in the token, and in its routine.
static void mark_plain_calls(const Marker *marker) {
    size_t yield_count = 0;
    for (size_t i = marker->first; i < marker->count; i++) {
        yield_count += marker->nodes[i].kind == NODE_YIELD;
    }
    for (size_t i = marker->first; i < marker->count && yield_count > 2; i++) {
        marker->nodes[i].hands_over |= marker->nodes[i].is_plain_call;
    }
}

void handover_mark(Nfa *nfa, size_t first, uint32_t start) {
    Arena scratch = {0};
    Marker marker = {&scratch, nfa->nodes.items, first, nfa->nodes.count};
    for (uint32_t i = (uint32_t)first; i < marker.count; i++) {
        mark_node(&marker, i, nfa->is_ranked.items[marker.nodes[i].token]);
    }
    mark_plain_calls(&marker);
    // An inner use at the very start says nothing yet, so the DFA goes into it.
    Numbers at_start = reach_from(&marker, start, PASS_NO_INPUT);
    for (size_t i = 0; i < at_start.count; i++) {
        Node *node = &marker.nodes[at_start.items[i]];
        node->hands_over &= node->kind != NODE_INNER;
    }
    arena_free(&scratch);
}
