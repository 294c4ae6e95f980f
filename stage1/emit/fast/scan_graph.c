#include "emit/fast/scan_graph.h"

#include "lexer/lexer.h"

enum {
    // runtime/c/fast/scan/runs.h keeps a margin for this many bytes between two checks of the
    // limit.
    MOST_UNCHECKED_BYTES = 8,
    MOST_FORKED_BYTES = 16,
    FIRST_FORK = 1,
};

typedef struct Builder {
    const Steps *steps;
    ScanGraph graph;
    size_t most_nodes;
    Numbers node_of_state; // 0 where there is none yet.
    Bitset forked_bytes;
} Builder;

bool scan_is_node(uint32_t target) {
    return target < SCAN_ACCEPT;
}

static uint32_t add_node(Builder *builder, uint32_t state, uint32_t depth) {
    Arena *arena = builder->steps->arena;
    ScanNode node = {.state = state, .depth = depth};
    node.loop = bitset_new(arena, BYTE_COUNT);
    node.kinds = bitset_new(arena, builder->steps->tables->token_count);
    node.checks_limit = depth % MOST_UNCHECKED_BYTES == 0;
    VEC_PUSH(arena, &builder->graph.nodes, node);
    return (uint32_t)builder->graph.nodes.count - 1;
}

static void add_edge(Builder *builder, uint32_t from, uint32_t byte, uint32_t target) {
    Arena *arena = builder->steps->arena;
    ScanNode *node = &builder->graph.nodes.items[from];
    if (target == from) {
        bitset_add(node->loop, byte);
        return;
    }
    size_t edge = 0;
    while (edge < node->edges.count && node->edges.items[edge].target != target) {
        edge++;
    }
    if (edge == node->edges.count) {
        VEC_PUSH(arena, &node->edges, (ScanEdge){bitset_new(arena, BYTE_COUNT), target});
    }
    bitset_add(node->edges.items[edge].bytes, byte);
}

// Where a transition of the DFA from a node to a state leads in the graph.
static uint32_t target_of(Builder *builder, uint32_t from, uint32_t state) {
    ScanNode source = builder->graph.nodes.items[from];
    if (state == DFA_DEAD) {
        return builder->steps->tables->scan_accept.items[source.state] ? SCAN_ACCEPT : SCAN_UNUSUAL;
    }
    uint32_t *node = &builder->node_of_state.items[state];
    if (*node == 0 && builder->graph.nodes.count >= builder->most_nodes) {
        return SCAN_UNUSUAL;
    }
    if (*node == 0) {
        *node = add_node(builder, state, source.depth + 1);
    }
    // A path that meets no such check gets one deeper with each byte.
    ScanNode *target = &builder->graph.nodes.items[*node];
    target->checks_limit |= target->depth <= source.depth;
    return *node;
}

// Bytes may stand in for codepoints on the way to a state that stays on all of them: it takes the
// rest of their bytes too.
static uint32_t wide_target(Builder *builder, uint32_t from) {
    const Steps *steps = builder->steps;
    uint32_t state = builder->graph.nodes.items[from].state;
    uint32_t next = steps_on_wide(steps, state);
    if (next != STEPS_VARY && steps_on_wide(steps, next) == next) {
        return target_of(builder, from, next);
    }
    return from > 0 && steps_stay_on_wide(steps, state) ? SCAN_DECODE : SCAN_UNUSUAL;
}

static uint32_t add_word_node(Builder *builder) {
    const Words *words = builder->graph.words;
    uint32_t word = add_node(builder, DFA_DEAD, 1);
    ScanNode *node = &builder->graph.nodes.items[word];
    node->is_word = true;
    bitset_add(node->kinds, words->name_kind);
    for (size_t i = 0; i < words->keywords.count; i++) {
        bitset_add(node->kinds, words->keywords.items[i].kind);
    }
    bitset_remove(node->kinds, 0);
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        bool is_end = byte < ASCII_COUNT ? !bitset_has(words->unusual_ends, byte) : words->is_ascii;
        uint32_t ending = is_end ? SCAN_ACCEPT : SCAN_UNUSUAL;
        add_edge(builder, word, byte, bitset_has(words->later_bytes, byte) ? word : ending);
    }
    return word;
}

static void add_edges(Builder *builder, uint32_t from) {
    const Words *words = from == 0 ? builder->graph.words : NULL;
    uint32_t word = words ? add_word_node(builder) : 0;
    uint32_t state = builder->graph.nodes.items[from].state;
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        uint32_t next = steps_on_ascii(builder->steps, state, byte);
        bool is_word = words && bitset_has(words->first_bytes, byte);
        if (from == 0 && bitset_has(builder->forked_bytes, byte)) {
            add_edge(builder, from, byte, FIRST_FORK);
        } else {
            add_edge(builder, from, byte, is_word ? word : target_of(builder, from, next));
        }
    }
    uint32_t wide = wide_target(builder, from);
    for (uint32_t byte = ASCII_COUNT; byte < BYTE_COUNT; byte++) {
        add_edge(builder, from, byte, wide);
    }
}

static void add_edges_of_fork(Builder *builder, uint32_t fork) {
    uint32_t state = builder->graph.nodes.items[fork].state;
    BITSET_EACH(byte, builder->forked_bytes) {
        uint32_t next = steps_on_ascii(builder->steps, state, byte);
        add_edge(builder, fork, byte, target_of(builder, fork, next));
    }
}

// Returns whether the node's kinds grew.
static bool gather_kinds(const Builder *builder, const ScanNode *node) {
    bool has_grown = false;
    uint32_t kind = builder->steps->tables->scan_accept.items[node->state];
    if (kind != 0 && !bitset_has(node->kinds, kind)) {
        bitset_add(node->kinds, kind);
        has_grown = true;
    }
    for (size_t i = 0; i < node->edges.count; i++) {
        uint32_t target = node->edges.items[i].target;
        if (scan_is_node(target)) {
            has_grown |= bitset_unite(node->kinds, builder->graph.nodes.items[target].kinds);
        }
    }
    if (node->next_fork != 0) {
        has_grown |= bitset_unite(node->kinds, builder->graph.nodes.items[node->next_fork].kinds);
    }
    return has_grown;
}

static void find_kinds(const Builder *builder) {
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t node = builder->graph.nodes.count; node-- > 0;) {
            has_grown |= gather_kinds(builder, &builder->graph.nodes.items[node]);
        }
    }
}

static bool has_one_way_on(const ScanNode *node) {
    size_t ways = 0;
    for (size_t i = 0; i < node->edges.count; i++) {
        if (node->edges.items[i].target == SCAN_DECODE) {
            return false;
        }
        ways += node->edges.items[i].target != SCAN_UNUSUAL;
    }
    return ways == 1 && bitset_count(node->loop) == 0;
}

static void find_links(Arena *scratch, ScanGraph *graph) {
    Numbers ways_in = numbers_zeroed(scratch, graph->nodes.count);
    for (size_t from = 0; from < graph->nodes.count; from++) {
        const ScanNode *node = &graph->nodes.items[from];
        for (size_t i = 0; i < node->edges.count; i++) {
            if (scan_is_node(node->edges.items[i].target)) {
                ways_in.items[node->edges.items[i].target]++;
            }
        }
    }
    for (size_t i = 0; i < graph->nodes.count; i++) {
        ScanNode *node = &graph->nodes.items[i];
        node->is_link =
            ways_in.items[i] == 1 && !node->is_fork && !node->checks_limit && has_one_way_on(node);
    }
}

bool scan_graph_decodes(const ScanGraph *graph) {
    for (size_t from = 0; from < graph->nodes.count; from++) {
        const ScanNode *node = &graph->nodes.items[from];
        for (size_t i = 0; i < node->edges.count; i++) {
            if (node->edges.items[i].target == SCAN_DECODE) {
                return true;
            }
        }
    }
    return false;
}

static Bitset first_bytes_that_differ(const Steps *steps, uint32_t mode, uint32_t other) {
    const uint32_t *starts = steps->tables->mode_start.items;
    Bitset bytes = bitset_new(steps->arena, BYTE_COUNT);
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        if (steps_on_ascii(steps, starts[mode], byte) !=
            steps_on_ascii(steps, starts[other], byte)) {
            bitset_add(bytes, byte);
        }
    }
    return bytes;
}

// A fork has no words, so it would spell out the keywords that begin with its bytes.
bool scan_graph_can_share(const Steps *steps, uint32_t mode, uint32_t other) {
    const uint32_t *starts = steps->tables->mode_start.items;
    Bitset bytes = first_bytes_that_differ(steps, mode, other);
    BITSET_EACH(byte, bytes) {
        if (words_is_letter(byte)) {
            return false;
        }
    }
    return bitset_count(bytes) <= MOST_FORKED_BYTES &&
           steps_on_wide(steps, starts[mode]) == steps_on_wide(steps, starts[other]);
}

// They follow the start, which leads to the first.
static void add_forks(Builder *builder, Numbers modes) {
    const Steps *steps = builder->steps;
    builder->forked_bytes = bitset_new(steps->arena, BYTE_COUNT);
    for (size_t i = 0; i < modes.count; i++) {
        bitset_unite(builder->forked_bytes,
                     first_bytes_that_differ(steps, modes.items[0], modes.items[i]));
    }
    for (size_t i = 0; !bitset_is_empty(builder->forked_bytes) && i < modes.count; i++) {
        uint32_t fork = add_node(builder, steps->tables->mode_start.items[modes.items[i]], 0);
        ScanNode *node = &builder->graph.nodes.items[fork];
        node->is_fork = true;
        node->checks_limit = false;
        node->mode = modes.items[i];
        node->next_fork = i + 1 < modes.count ? fork + 1 : 0;
    }
}

static ScanGraph build_graph(const Steps *steps, Numbers modes, size_t most_nodes,
                             WordScope scope) {
    Arena scratch = {0};
    Builder builder = {.steps = steps, .most_nodes = most_nodes};
    builder.node_of_state = numbers_zeroed(&scratch, steps->tables->scan_accept.count);
    builder.graph.words = words_find(steps, modes.items[0], scope);
    add_node(&builder, steps->tables->mode_start.items[modes.items[0]], 0);
    add_forks(&builder, modes);
    for (uint32_t node = 0; node < builder.graph.nodes.count; node++) {
        if (builder.graph.nodes.items[node].is_fork) {
            add_edges_of_fork(&builder, node);
        } else if (!builder.graph.nodes.items[node].is_word) {
            add_edges(&builder, node);
        }
    }
    find_kinds(&builder);
    find_links(&scratch, &builder.graph);
    arena_free(&scratch);
    return builder.graph;
}

ScanGraph scan_graph_build(const Steps *steps, Numbers modes, size_t most_nodes) {
    ScanGraph graph = build_graph(steps, modes, most_nodes, WORDS_PLAIN);
    return graph.nodes.count < most_nodes ? graph
                                          : build_graph(steps, modes, most_nodes, WORDS_ALL);
}
