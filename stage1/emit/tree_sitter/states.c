#include "emit/tree_sitter/states.h"

#include <stdlib.h>

// What the state in hand holds for one variable.
typedef struct Slot {
    Bitset lookaheads; // What may follow the variable if it begins here; empty if it cannot.
    Entries successor; // The kernel after the variable.
} Slot;

typedef struct Builder {
    Arena *arena;
    const Productions *productions;
    States *states;
    size_t work;
    Slot *slots;     // By variable.
    Numbers begun;   // The variables that have lookaheads.
    Numbers pending; // Those whose lookaheads have grown.
    Numbers passed;  // The variables that have a successor.
} Builder;

Entries states_kernel(const States *states, size_t state) {
    const InternedKey *key = &states->kernels.keys.items[state];
    size_t count = key->size / sizeof(Entry);
    return (Entries){(Entry *)key->bytes, count, count};
}

Bitset states_lookaheads(const States *states, Entry entry) {
    const InternedKey *key = &states->lookahead_sets.keys.items[entry.lookaheads];
    return (Bitset){(uint64_t *)key->bytes, key->size / sizeof(uint64_t)};
}

static uint32_t number_set(Builder *builder, Bitset set) {
    return interner_add(&builder->states->lookahead_sets, set.words,
                        set.word_count * sizeof *set.words, NULL);
}

// Begins the variable that comes next in the item, unless it is a token.
static void begin_next(Builder *builder, uint32_t item, Bitset lookaheads) {
    const Item *items = builder->productions->items.items;
    const Variable *variables = builder->productions->variables.items;
    uint32_t next = items[item].next;
    builder->work += 1 + lookaheads.word_count;
    if (next == ITEM_DONE || variables[next].starts.count == 0) {
        return;
    }
    Bitset own = builder->slots[next].lookaheads;
    if (bitset_is_empty(own)) {
        numbers_push(builder->arena, &builder->begun, next);
    }
    uint32_t after = items[item + 1].next;
    if (bitset_unite(own, after == ITEM_DONE ? lookaheads : variables[after].first)) {
        numbers_push(builder->arena, &builder->pending, next);
    }
}

static void close_kernel(Builder *builder, Entries kernel) {
    for (size_t i = 0; i < kernel.count; i++) {
        begin_next(builder, kernel.items[i].item,
                   states_lookaheads(builder->states, kernel.items[i]));
    }
    while (builder->pending.count > 0) {
        uint32_t variable = VEC_POP(&builder->pending);
        Numbers starts = builder->productions->variables.items[variable].starts;
        for (size_t i = 0; i < starts.count; i++) {
            begin_next(builder, starts.items[i], builder->slots[variable].lookaheads);
        }
    }
}

static void advance(Builder *builder, Entry entry) {
    uint32_t next = builder->productions->items.items[entry.item].next;
    if (next == ITEM_DONE) {
        return;
    }
    Entries *successor = &builder->slots[next].successor;
    if (successor->count == 0) {
        numbers_push(builder->arena, &builder->passed, next);
    }
    VEC_PUSH(builder->arena, successor, (Entry){entry.item + 1, entry.lookaheads});
}

static void advance_begun(Builder *builder, uint32_t variable) {
    Numbers starts = builder->productions->variables.items[variable].starts;
    uint32_t lookaheads = number_set(builder, builder->slots[variable].lookaheads);
    for (size_t i = 0; i < starts.count; i++) {
        advance(builder, (Entry){starts.items[i], lookaheads});
    }
    bitset_clear(builder->slots[variable].lookaheads);
}

static int compare_entries(const void *left, const void *right) {
    uint32_t first = ((const Entry *)left)->item;
    uint32_t second = ((const Entry *)right)->item;
    return (first > second) - (first < second);
}

static void add_state(Builder *builder, Entries *kernel) {
    qsort(kernel->items, kernel->count, sizeof(Entry), compare_entries);
    interner_add(&builder->states->kernels, kernel->items, kernel->count * sizeof(Entry), NULL);
    kernel->count = 0;
}

static void expand(Builder *builder, Entries kernel) {
    close_kernel(builder, kernel);
    for (size_t i = 0; i < kernel.count; i++) {
        advance(builder, kernel.items[i]);
    }
    while (builder->begun.count > 0) {
        advance_begun(builder, VEC_POP(&builder->begun));
    }
    while (builder->passed.count > 0) {
        add_state(builder, &builder->slots[VEC_POP(&builder->passed)].successor);
    }
}

static void add_start_state(Builder *builder) {
    Bitset end = bitset_clone(builder->arena, builder->slots[0].lookaheads);
    bitset_add(end, TOKEN_EOF);
    Entry entry = {builder->productions->start, number_set(builder, end)};
    add_state(builder, &(Entries){&entry, 1, 1});
}

States states_build(Arena *arena, const Productions *productions) {
    States states = {.kernels = {.arena = arena}, .lookahead_sets = {.arena = arena}};
    Builder builder = {.arena = arena,
                       .productions = productions,
                       .states = &states,
                       .slots = ARENA_ARRAY(arena, Slot, productions->variables.count)};
    for (size_t i = 0; i < productions->variables.count; i++) {
        builder.slots[i].lookaheads = bitset_clone(arena, productions->variables.items[i].first);
        bitset_clear(builder.slots[i].lookaheads);
    }
    add_start_state(&builder);
    for (size_t state = 0; state < states.kernels.keys.count; state++) {
        if (builder.work > STATES_MAX_WORK || arena->total_size > STATES_MAX_MEMORY) {
            return states;
        }
        expand(&builder, states_kernel(&states, state));
    }
    states.is_complete = true;
    return states;
}
