#include "parser/lookahead/witness.h"

enum {
    MAX_VISITS = 200
};

#define NO_PARENT SIZE_MAX

// A set, and how a breadth-first walk came to it.
typedef struct Visit {
    ConfigSet *set;
    size_t parent;
    uint32_t token;
} Visit;

typedef VEC(Visit) Visits;

static void add_tokens(Arena *arena, Numbers *tokens, Visits visits, size_t visit) {
    if (visits.items[visit].parent != NO_PARENT) {
        add_tokens(arena, tokens, visits, visits.items[visit].parent);
        numbers_push(arena, tokens, visits.items[visit].token);
    }
}

static bool repeats_ancestor(Visits visits, size_t visit) {
    for (size_t i = visits.items[visit].parent; i != NO_PARENT; i = visits.items[i].parent) {
        if (visits.items[i].set == visits.items[visit].set) {
            return true;
        }
    }
    return false;
}

static uint32_t second_alternative(const ConfigSet *set) {
    size_t i = 0;
    while (set->kernel.items[i].alternative == set->kernel.items[0].alternative) {
        i++;
    }
    return set->kernel.items[i].alternative;
}

static bool shows_conflict(Search *search, Visits visits, size_t visit) {
    config_sets_close(&search->sets, visits.items[visit].set);
    return visits.items[visit].set->twin != NO_ALTERNATIVE || repeats_ancestor(visits, visit);
}

static void add_children(Search *search, Visits *visits, size_t visit) {
    ConfigSet *set = visits->items[visit].set;
    Extensions extensions = config_sets_extend(&search->sets, set);
    for (size_t i = 0; i < extensions.count; i++) {
        Extension next = extensions.items[i];
        if (next.set && next.first_alternative == set->kernel.items[0].alternative) {
            VEC_PUSH(search->sets.arena, visits, (Visit){next.set, visit, next.token});
        }
    }
}

// Where breadth costs too much, the way that the search itself went must do.
static size_t follow_search(Search *search, Visits *visits) {
    visits->count = 1;
    while (visits->count < MAX_LOOKAHEAD && !shows_conflict(search, *visits, visits->count - 1)) {
        Extension next = VEC_LAST(visits).set->conflict;
        if (!next.set) {
            break;
        }
        VEC_PUSH(search->sets.arena, visits, (Visit){next.set, visits->count - 1, next.token});
    }
    return visits->count - 1;
}

static size_t find_nearest(Search *search, Visits *visits) {
    for (size_t i = 0; i < visits->count && i < MAX_VISITS && !search_gave_up(search); i++) {
        if (shows_conflict(search, *visits, i)) {
            return i;
        }
        add_children(search, visits, i);
    }
    return follow_search(search, visits);
}

static Witness find_witness(Search *search, Conflict conflict) {
    Visits visits = {0};
    VEC_PUSH(search->sets.arena, &visits, (Visit){conflict.set, NO_PARENT, 0});
    size_t nearest = find_nearest(search, &visits);
    const ConfigSet *set = visits.items[nearest].set;
    Witness witness = {.kind = shows_conflict(search, visits, nearest) ? CONFLICT_ENDLESS
                                                                       : CONFLICT_TOO_DEEP,
                       .first_alternative = set->kernel.items[0].alternative,
                       .tokens = conflict.tokens,
                       .set = set};
    witness.kind = set->is_ambiguous ? CONFLICT_AMBIGUOUS : witness.kind;
    witness.second_alternative = set->twin != NO_ALTERNATIVE ? set->twin : second_alternative(set);
    add_tokens(search->sets.arena, &witness.tokens, visits, nearest);
    return witness;
}

// The end of input says less about a conflict than a token does.
static bool is_better(Witness witness, Witness other) {
    return witness.tokens.count < other.tokens.count ||
           (witness.tokens.count == other.tokens.count && other.tokens.items[0] == TOKEN_EOF);
}

static void keep_best(Arena *arena, Witnesses *witnesses, Witness witness) {
    for (size_t i = 0; i < witnesses->count; i++) {
        Witness *other = &witnesses->items[i];
        if (other->first_alternative == witness.first_alternative &&
            other->second_alternative == witness.second_alternative) {
            *other = is_better(witness, *other) ? witness : *other;
            return;
        }
    }
    VEC_PUSH(arena, witnesses, witness);
}

Witnesses witnesses_find(Search *search) {
    Witnesses witnesses = {0};
    search_allow_work(search, 4 * (size_t)EXPLAINING_WORK);
    for (size_t i = 0; i < search->conflicts.count; i++) {
        keep_best(search->sets.arena, &witnesses, find_witness(search, search->conflicts.items[i]));
    }
    return witnesses;
}
