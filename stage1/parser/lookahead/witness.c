#include "parser/lookahead/witness.h"

enum {
    MAX_VISITS = 200
};

#define NO_PARENT SIZE_MAX

// A prefix, and how a breadth-first walk came to it.
typedef struct Visit {
    Prefix *prefix;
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
        if (visits.items[i].prefix == visits.items[visit].prefix) {
            return true;
        }
    }
    return false;
}

static uint32_t second_arm(const Prefix *prefix) {
    size_t i = 0;
    while (prefix->kernel.items[i].arm == prefix->kernel.items[0].arm) {
        i++;
    }
    return prefix->kernel.items[i].arm;
}

static bool shows_clash(Search *search, Visits visits, size_t visit) {
    prefixes_close(&search->prefixes, visits.items[visit].prefix);
    return visits.items[visit].prefix->twin != NO_ARM || repeats_ancestor(visits, visit);
}

static void add_children(Search *search, Visits *visits, size_t visit) {
    Prefix *prefix = visits->items[visit].prefix;
    Extensions extensions = prefixes_extend(&search->prefixes, prefix);
    for (size_t i = 0; i < extensions.count; i++) {
        Extension next = extensions.items[i];
        if (next.prefix && next.first_arm == prefix->kernel.items[0].arm) {
            VEC_PUSH(search->prefixes.arena, visits, (Visit){next.prefix, visit, next.token});
        }
    }
}

// Where breadth costs too much, the way that the search itself went must do.
static size_t follow_search(Search *search, Visits *visits) {
    visits->count = 1;
    while (visits->count < MAX_LOOKAHEAD && !shows_clash(search, *visits, visits->count - 1)) {
        Extension next = VEC_LAST(visits).prefix->clash;
        if (!next.prefix) {
            break;
        }
        VEC_PUSH(search->prefixes.arena, visits,
                 (Visit){next.prefix, visits->count - 1, next.token});
    }
    return visits->count - 1;
}

static size_t find_nearest(Search *search, Visits *visits) {
    for (size_t i = 0; i < visits->count && i < MAX_VISITS && !search_gave_up(search); i++) {
        if (shows_clash(search, *visits, i)) {
            return i;
        }
        add_children(search, visits, i);
    }
    return follow_search(search, visits);
}

static Witness find_witness(Search *search, Clash clash) {
    Visits visits = {0};
    VEC_PUSH(search->prefixes.arena, &visits, (Visit){clash.prefix, NO_PARENT, 0});
    size_t nearest = find_nearest(search, &visits);
    const Prefix *prefix = visits.items[nearest].prefix;
    Witness witness = {.kind =
                           shows_clash(search, visits, nearest) ? CLASH_ENDLESS : CLASH_TOO_DEEP,
                       .first_arm = prefix->kernel.items[0].arm,
                       .tokens = clash.tokens,
                       .prefix = prefix};
    witness.kind = prefix->is_ambiguous ? CLASH_AMBIGUOUS : witness.kind;
    witness.second_arm = prefix->twin != NO_ARM ? prefix->twin : second_arm(prefix);
    add_tokens(search->prefixes.arena, &witness.tokens, visits, nearest);
    return witness;
}

// The end of input says less about a clash than a token does.
static bool is_better(Witness witness, Witness other) {
    return witness.tokens.count < other.tokens.count ||
           (witness.tokens.count == other.tokens.count && other.tokens.items[0] == TOKEN_EOF);
}

static void keep_best(Arena *arena, Witnesses *witnesses, Witness witness) {
    for (size_t i = 0; i < witnesses->count; i++) {
        Witness *other = &witnesses->items[i];
        if (other->first_arm == witness.first_arm && other->second_arm == witness.second_arm) {
            *other = is_better(witness, *other) ? witness : *other;
            return;
        }
    }
    VEC_PUSH(arena, witnesses, witness);
}

Witnesses witnesses_find(Search *search) {
    Witnesses witnesses = {0};
    for (size_t i = 0; i < search->clashes.count; i++) {
        keep_best(search->prefixes.arena, &witnesses,
                  find_witness(search, search->clashes.items[i]));
    }
    return witnesses;
}
