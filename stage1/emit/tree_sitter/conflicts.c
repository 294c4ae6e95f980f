// No production is empty, so a state's kernel alone shows all its conflicts.
#include "emit/tree_sitter/conflicts.h"

#include "emit/tree_sitter/states.h"

typedef VEC(Item) Items;

typedef struct Finder {
    Arena *arena;
    Productions productions;
    States states;
    Items shifts, reductions; // For the state and the token in hand.
    Numbers parties;
    Interner conflicts; // Sorted lists of variables.
} Finder;

// Only the operators of one rule are ranked.
static bool binds_tighter(Item item, Item other) {
    return item.precedence.rule == other.precedence.rule && item.precedence.value > 0 &&
           item.precedence.value < other.precedence.value;
}

static bool any_binds_tighter(Items items, Item other) {
    for (size_t i = 0; i < items.count; i++) {
        if (binds_tighter(items.items[i], other)) {
            return true;
        }
    }
    return false;
}

typedef enum Resolution {
    RESOLUTION_OPEN,
    RESOLUTION_SHIFT,
    RESOLUTION_REDUCE,
} Resolution;

// Precedence decides, and among equals the way in which the reduced production groups.
static Resolution weigh(Items shifts, Item reduction) {
    bool some_tighter = any_binds_tighter(shifts, reduction);
    bool some_looser = false;
    for (size_t i = 0; i < shifts.count; i++) {
        some_looser |= binds_tighter(reduction, shifts.items[i]);
    }
    if (some_tighter != some_looser) {
        return some_tighter ? RESOLUTION_SHIFT : RESOLUTION_REDUCE;
    }
    if (some_tighter || !mark_is_precedence(reduction.precedence)) {
        return RESOLUTION_OPEN;
    }
    return reduction.precedence.kind == MARK_RIGHT ? RESOLUTION_SHIFT : RESOLUTION_REDUCE;
}

static void add_parties(Finder *finder, Items items) {
    for (size_t i = 0; i < items.count; i++) {
        numbers_push(finder->arena, &finder->parties, items.items[i].variable);
    }
}

static void record(Finder *finder, bool has_shift) {
    finder->parties.count = 0;
    add_parties(finder, finder->reductions);
    add_parties(finder, has_shift ? finder->shifts : (Items){0});
    numbers_sort_unique(&finder->parties);
    interner_add_numbers(&finder->conflicts, finder->parties, NULL);
}

// `R = R R` is ambiguous on purpose.
static bool is_only_a_repeat(const Finder *finder) {
    if (finder->reductions.count != 1 || finder->shifts.count != 1) {
        return false;
    }
    Item reduction = finder->reductions.items[0];
    Item shift = finder->shifts.items[0];
    return reduction.joins_repeats && shift.joins_repeats && shift.variable == reduction.variable;
}

static void judge(Finder *finder) {
    size_t survivors = 0;
    Resolution resolution = RESOLUTION_REDUCE;
    for (size_t i = 0; i < finder->reductions.count; i++) {
        Item reduction = finder->reductions.items[i];
        if (!any_binds_tighter(finder->reductions, reduction)) {
            Resolution own =
                finder->shifts.count > 0 ? weigh(finder->shifts, reduction) : resolution;
            resolution = survivors == 0 || own == resolution ? own : RESOLUTION_OPEN;
            survivors++;
        }
    }
    bool is_settled =
        resolution == RESOLUTION_SHIFT || (resolution == RESOLUTION_REDUCE && survivors == 1);
    if (!is_settled && !is_only_a_repeat(finder)) {
        record(finder, resolution == RESOLUTION_OPEN);
    }
}

static void sort_actions(Finder *finder, Entries kernel, uint32_t token) {
    finder->shifts.count = finder->reductions.count = 0;
    for (size_t i = 0; i < kernel.count; i++) {
        Item item = finder->productions.items.items[kernel.items[i].item];
        if (item.next != ITEM_DONE) {
            if (bitset_has(finder->productions.variables.items[item.next].first, token)) {
                VEC_PUSH(finder->arena, &finder->shifts, item);
            }
        } else if (bitset_has(states_lookaheads(&finder->states, kernel.items[i]), token)) {
            VEC_PUSH(finder->arena, &finder->reductions, item);
        }
    }
}

static void search_state(Finder *finder, Entries kernel, Bitset reduce_on) {
    bitset_clear(reduce_on);
    for (size_t i = 0; i < kernel.count && kernel.count > 1; i++) {
        if (finder->productions.items.items[kernel.items[i].item].next == ITEM_DONE) {
            bitset_unite(reduce_on, states_lookaheads(&finder->states, kernel.items[i]));
        }
    }
    BITSET_EACH(token, reduce_on) {
        sort_actions(finder, kernel, token);
        judge(finder);
    }
}

static Finder search(Arena *arena, const Syntax *syntax) {
    Finder finder = {.arena = arena,
                     .productions = productions_of(arena, syntax),
                     .conflicts = {.arena = syntax->arena}};
    finder.states = states_build(arena, &finder.productions);
    Bitset reduce_on = bitset_new(arena, syntax_kind_count(syntax));
    for (size_t state = 0; state < finder.states.kernels.keys.count; state++) {
        search_state(&finder, states_kernel(&finder.states, state), reduce_on);
    }
    return finder;
}

// Returns whether there were any.
static bool name_loops_in_conflict(Syntax *syntax, const Finder *finder) {
    size_t earlier = syntax->loop_rules.count;
    for (uint32_t i = 0; i < finder->conflicts.keys.count; i++) {
        Numbers parties = interner_numbers(&finder->conflicts, i);
        for (size_t j = 0; j < parties.count; j++) {
            Variable variable = finder->productions.variables.items[parties.items[j]];
            if (variable.loop != TERM_NOTHING) {
                syntax_name_loop(syntax, variable.owner, variable.loop);
            }
        }
    }
    return syntax->loop_rules.count > earlier;
}

static void warn_of_limit(const Syntax *syntax, Diagnostics *diagnostics) {
    Diagnostic *warning =
        diagnostics_warning(diagnostics, syntax->grammar->start->name_span,
                            "the grammar has too many LR(1) states to find all its conflicts");
    diagnostic_help(warning, "add to `conflicts` any that `tree-sitter generate` reports");
}

Interner conflicts_find(Syntax *syntax, Diagnostics *diagnostics) {
    Finder finder = {0};
    bool has_changed = true;
    while (has_changed) {
        Arena scratch = {0};
        finder = search(&scratch, syntax);
        has_changed = name_loops_in_conflict(syntax, &finder);
        arena_free(&scratch);
    }
    if (!finder.states.is_complete) {
        warn_of_limit(syntax, diagnostics);
    }
    return finder.conflicts;
}
