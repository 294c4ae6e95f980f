#include "parser/lookahead/exploration.h"

// The rarity of a set is the binary logarithm of the odds against the tokens that lead to it, among
// all input that the decision has yet to settle.
enum {
    RARITIES = 24,
    DEEP_ALLOWANCE = 9, // Past the usual lookahead: the most that rarity and tokens may add up to.
};

typedef struct Candidate {
    ConfigSet *set;
    uint32_t tokens; // That lead to it.
} Candidate;

typedef VEC(Candidate) Candidates;

typedef struct Exploration {
    ConfigSets *sets;
    const uint32_t *weights;
    uint32_t most_tokens;
    Candidates by_rarity[RARITIES];
} Exploration;

static uint32_t count_alternatives(const ConfigSet *set) {
    uint32_t count = 1;
    for (size_t i = 1; i < set->kernel.count; i++) {
        count += set->kernel.items[i].alternative != set->kernel.items[i - 1].alternative;
    }
    return count;
}

// A set weighs as much as the commonest token that leads to it, for each of its alternatives.
// Returns the sum.
static uint64_t weigh_sets(const Exploration *exploration, Extensions extensions) {
    uint64_t total = 0;
    for (size_t i = 0; i < extensions.count; i++) {
        ConfigSet *set = extensions.items[i].set;
        uint32_t weight = exploration->weights[extensions.items[i].token];
        if (set && weight > set->token_weight) {
            total += (uint64_t)(weight - set->token_weight) * count_alternatives(set);
            set->token_weight = weight;
        }
    }
    return total;
}

// Adds the logarithm of `total / weight`, rounded.
static uint32_t add_rarity(uint32_t rarity, uint64_t weight, uint64_t total) {
    for (; weight * 3 / 2 < total && rarity < RARITIES - 1; weight *= 2) {
        rarity++;
    }
    return rarity;
}

// The extensions are those for token number `tokens`, from a set whose rarity is `base`.
static void add_candidates(Exploration *exploration, Extensions extensions, uint32_t tokens,
                           uint32_t base) {
    if (tokens >= exploration->most_tokens) {
        return;
    }
    uint64_t total = weigh_sets(exploration, extensions);
    for (size_t i = 0; i < extensions.count; i++) {
        ConfigSet *set = extensions.items[i].set;
        if (!set || set->token_weight == 0) {
            continue;
        }
        uint64_t weight = (uint64_t)set->token_weight * count_alternatives(set);
        uint32_t rarity = add_rarity(base, weight, total);
        set->token_weight = 0;
        if (tokens < USUAL_LOOKAHEAD || rarity + tokens <= DEEP_ALLOWANCE) {
            VEC_PUSH(exploration->sets->arena, &exploration->by_rarity[rarity],
                     (Candidate){set, tokens});
        }
    }
}

// An alternative that passes a cut wins, whatever comes then: no later token may speak against it.
static bool is_worth_extending(const ConfigSet *set) {
    Configs expecting = set->expecting;
    return !set->meets_cut && expecting.count > 0 &&
           expecting.items[0].alternative != VEC_LAST(&expecting).alternative;
}

static void explore(Exploration *exploration, Candidate candidate, uint32_t rarity) {
    ConfigSets *sets = exploration->sets;
    ConfigSet *set = candidate.set;
    if (set->explored_after != 0 && set->explored_after <= candidate.tokens) {
        return;
    }
    config_sets_close(sets, set);
    if (sets->work > sets->work_limit) {
        return;
    }
    set->explored_after = candidate.tokens;
    if (is_worth_extending(set)) {
        Extensions extensions = config_sets_extend(sets, set);
        sets->work += extensions.count;
        add_candidates(exploration, extensions, candidate.tokens + 1, rarity);
    }
}

void exploration_run(ConfigSets *sets, Extensions first, const uint32_t *weights,
                     uint32_t most_tokens) {
    Exploration exploration = {.sets = sets, .weights = weights, .most_tokens = most_tokens};
    add_candidates(&exploration, first, 1, 0);
    for (uint32_t rarity = 0; rarity < RARITIES; rarity++) {
        const Candidates *candidates = &exploration.by_rarity[rarity];
        for (size_t i = 0; i < candidates->count && sets->work <= sets->work_limit; i++) {
            explore(&exploration, candidates->items[i], rarity);
        }
    }
}
