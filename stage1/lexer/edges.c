#include "lexer/edges.h"

#include "base/interner.h"
#include "base/utf8.h"

typedef struct Collector {
    Interner targets;
    Edges edges; // By number in `targets`.
} Collector;

static void collect(Collector *collector, uint32_t target, uint32_t first, uint32_t last) {
    if (target == DFA_DEAD) {
        return;
    }
    Arena *arena = collector->targets.arena;
    bool is_new = false;
    uint32_t number = interner_add(&collector->targets, &target, sizeof target, &is_new);
    if (is_new) {
        VEC_PUSH(arena, &collector->edges, (Edge){.target = target});
    }
    charset_add(arena, &collector->edges.items[number].characters, first, last);
}

Edges edges_from(Arena *arena, const Dfa *dfa, uint32_t state) {
    Collector collector = {.targets = {.arena = arena}};
    const uint32_t *row = dfa_row(dfa, state);
    for (uint32_t codepoint = 0; codepoint < DFA_ASCII_COUNT; codepoint++) {
        collect(&collector, row[dfa->ascii_class.items[codepoint]], codepoint, codepoint);
    }
    Numbers starts = dfa->range_start;
    for (size_t i = 0; i < starts.count; i++) {
        uint32_t last = i + 1 < starts.count ? starts.items[i + 1] - 1 : UTF8_MAX_CODEPOINT;
        collect(&collector, row[dfa->range_class.items[i]], starts.items[i], last);
    }
    return collector.edges;
}
