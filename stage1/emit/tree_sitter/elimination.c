#include "emit/tree_sitter/elimination.h"

#include "base/bitset.h"
#include "lexer/edges.h"

enum {
    MAX_STATES = 400,
    MAX_SIZE = 5000,
    // The dead state's place in the graph is free: a match starts and ends there.
    OUTSIDE = DFA_DEAD,
};

// A graph whose edges are terms. TERM_NOTHING is no edge.
typedef struct Paths {
    Terms *terms;
    size_t state_count;
    Numbers edges;
} Paths;

static TermId *edge(const Paths *paths, size_t source, size_t target) {
    return &paths->edges.items[source * paths->state_count + target];
}

static bool accepts_with(const Dfa *dfa, uint32_t state, uint32_t back) {
    return dfa->accept.items[state] && dfa->back.items[state] == back;
}

// Whether the token can turn out to have ended `back` codepoints before this state. `later` holds
// the states for which that is so with one more.
static bool can_have_ended(const Dfa *dfa, uint32_t state, uint32_t back, Bitset later) {
    const uint32_t *row = dfa_row(dfa, state);
    for (size_t i = 0; i < dfa_end_class(dfa); i++) {
        if (bitset_has(later, row[i])) {
            return true;
        }
    }
    return accepts_with(dfa, state, back) || accepts_with(dfa, row[dfa_end_class(dfa)], back);
}

static Bitset find_endings(Arena *arena, const Dfa *dfa) {
    uint32_t furthest = numbers_largest(dfa->back);
    Bitset endings = bitset_new(arena, dfa->state_count);
    for (uint32_t back = furthest + 1; back-- > 0;) {
        Bitset later = endings;
        endings = bitset_new(arena, dfa->state_count);
        for (uint32_t state = 0; state < dfa->state_count; state++) {
            if (can_have_ended(dfa, state, back, later)) {
                bitset_add(endings, state);
            }
        }
    }
    return endings;
}

static Paths paths_of(Regexes *regexes, const Dfa *dfa) {
    Arena *arena = regexes->terms.arena;
    size_t count = dfa->state_count;
    Paths paths = {&regexes->terms, count, numbers_zeroed(arena, count * count)};
    Bitset endings = find_endings(arena, dfa);
    for (uint32_t state = DFA_DEAD + 1; state < count; state++) {
        Edges steps = edges_from(arena, dfa, state);
        for (size_t i = 0; i < steps.count; i++) {
            *edge(&paths, state, steps.items[i].target) =
                regex_of_set(regexes, steps.items[i].characters);
        }
        *edge(&paths, state, OUTSIDE) = bitset_has(endings, state) ? TERM_EMPTY : TERM_NOTHING;
        *edge(&paths, OUTSIDE, state) =
            state == dfa->mode_start.items[0] ? TERM_EMPTY : TERM_NOTHING;
    }
    return paths;
}

// By how much the edges grow if the state goes.
static uint64_t cost_of(const Paths *paths, size_t state) {
    uint64_t sources = 0;
    uint64_t targets = 0;
    uint64_t source_size = 0;
    uint64_t target_size = 0;
    for (size_t other = 0; other < paths->state_count; other++) {
        if (other != state && *edge(paths, other, state) != TERM_NOTHING) {
            sources++;
            source_size += term_get(paths->terms, *edge(paths, other, state)).size;
        }
        if (other != state && *edge(paths, state, other) != TERM_NOTHING) {
            targets++;
            target_size += term_get(paths->terms, *edge(paths, state, other)).size;
        }
    }
    if (sources == 0 || targets == 0) {
        return 0;
    }
    uint64_t loop_size = term_get(paths->terms, *edge(paths, state, state)).size;
    return source_size * (targets - 1) + target_size * (sources - 1) +
           loop_size * (sources * targets - 1);
}

static uint32_t cheapest(const Paths *paths, Bitset states) {
    uint32_t best = 0;
    uint64_t best_cost = UINT64_MAX;
    BITSET_EACH(state, states) {
        uint64_t cost = cost_of(paths, state);
        if (cost <= best_cost) {
            best = state;
            best_cost = cost;
        }
    }
    return best;
}

// Gives the source an edge for each way through the state. Fails if one is too large.
static bool bypass(Paths *paths, size_t source, size_t state, TermId loop) {
    TermId way_in = term_then(paths->terms, *edge(paths, source, state), loop);
    *edge(paths, source, state) = TERM_NOTHING;
    for (size_t target = 0; target < paths->state_count; target++) {
        if (*edge(paths, state, target) != TERM_NOTHING) {
            TermId *direct = edge(paths, source, target);
            TermId way = term_then(paths->terms, way_in, *edge(paths, state, target));
            *direct = term_or(paths->terms, *direct, way);
            if (term_get(paths->terms, *direct).size > MAX_SIZE) {
                return false;
            }
        }
    }
    return true;
}

static bool eliminate(Paths *paths, size_t state) {
    TermId loop = term_star(paths->terms, *edge(paths, state, state));
    *edge(paths, state, state) = TERM_NOTHING;
    for (size_t source = 0; source < paths->state_count; source++) {
        if (*edge(paths, source, state) != TERM_NOTHING && !bypass(paths, source, state, loop)) {
            return false;
        }
    }
    for (size_t target = 0; target < paths->state_count; target++) {
        *edge(paths, state, target) = TERM_NOTHING;
    }
    return true;
}

bool eliminate_states(Regexes *regexes, const Dfa *dfa, TermId *regex) {
    if (dfa->state_count > MAX_STATES) {
        return false;
    }
    Paths paths = paths_of(regexes, dfa);
    Bitset remaining = bitset_new(regexes->terms.arena, dfa->state_count);
    for (size_t state = DFA_DEAD + 1; state < dfa->state_count; state++) {
        bitset_add(remaining, state);
    }
    while (!bitset_is_empty(remaining)) {
        uint32_t state = cheapest(&paths, remaining);
        bitset_remove(remaining, state);
        if (!eliminate(&paths, state)) {
            return false;
        }
    }
    if (regex_is_too_deep(regexes, *edge(&paths, OUTSIDE, OUTSIDE))) {
        return false;
    }
    *regex = *edge(&paths, OUTSIDE, OUTSIDE);
    return true;
}
