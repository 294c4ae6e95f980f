#include "parser/lookahead/ordered.h"

#include "parser/lookahead/exploration.h"

enum {
    // To look at a token costs about as much as to open a choice, so it must often spare one.
    FULL_YIELD = 100,
    LEAST_YIELD = 12,
};

typedef struct Ordering {
    ConfigSets sets;
    const uint32_t *weights;
    uint32_t most_tokens; // That the decision may look at.
    Arena *arena;         // For the branches, which outlive the sets.
    Interner lists;       // Numbers the lists of alternatives, so that equal chains are one.
    VEC(const Branch *) chains;
    Numbers favored;    // The alternatives that the tokens so far have moved to the front.
    bool has_reordered; // A later token has changed the order, so to look at it is a must.
} Ordering;

static bool is_spent(const Ordering *ordering) {
    return ordering->sets.work > ordering->sets.work_limit;
}

static Branch *new_branch(Ordering *ordering, Branch contents) {
    Branch *branch = ARENA_NEW(ordering->arena, Branch);
    *branch = contents;
    return branch;
}

static Branch first_link(const Decision *decision, uint32_t first, const Branch *otherwise) {
    const Alternative *alternative = &decision->alternatives.items[first];
    if (!otherwise) {
        return (Branch){.kind = BRANCH_ALTERNATIVE, .alternative = first};
    }
    bool commits = alternative->guard || (alternative->is_cut && !decision->is_ordered);
    return (Branch){.kind = commits ? BRANCH_SPECULATE : BRANCH_PREFER,
                    .alternative = first,
                    .otherwise = otherwise,
                    .is_deferred = decision->is_ordered || !commits || otherwise->is_deferred};
}

static bool has_number(Numbers numbers, uint32_t number) {
    for (size_t i = 0; i < numbers.count; i++) {
        if (numbers.items[i] == number) {
            return true;
        }
    }
    return false;
}

static Numbers favored_first(const Ordering *ordering, Numbers alternatives) {
    Numbers sorted = {0};
    for (size_t i = 0; i < ordering->favored.count; i++) {
        if (has_number(alternatives, ordering->favored.items[i])) {
            numbers_push(ordering->sets.arena, &sorted, ordering->favored.items[i]);
        }
    }
    for (size_t i = 0; i < alternatives.count; i++) {
        if (!has_number(ordering->favored, alternatives.items[i])) {
            numbers_push(ordering->sets.arena, &sorted, alternatives.items[i]);
        }
    }
    return sorted;
}

// Favors the alternatives that take the token as what it is.
static void favor_takers(Ordering *ordering, Configs expecting, uint32_t token) {
    for (size_t i = 0; i < expecting.count; i++) {
        Config config = expecting.items[i];
        const State *state = &ordering->sets.automaton->states.items[config.state];
        bool is_name = state->soft.words && bitset_has(state->soft, token);
        if (bitset_has(state->first, token) && !is_name &&
            !has_number(ordering->favored, config.alternative)) {
            numbers_push(ordering->sets.arena, &ordering->favored, config.alternative);
        }
    }
}

// A soft keyword is first tried as a keyword.
static void favor_keyword(Ordering *ordering, Configs expecting, uint32_t token) {
    const Automaton *automaton = ordering->sets.automaton;
    for (size_t i = 0; i < expecting.count && automaton->leniency; i++) {
        Bitset soft = automaton->states.items[expecting.items[i].state].soft;
        if (soft.words && bitset_has(soft, token)) {
            favor_takers(ordering, expecting, token);
            return;
        }
    }
}

// Tries the alternatives in turn.
static const Branch *chain_of(Ordering *ordering, Numbers written) {
    Numbers alternatives = ordering->favored.count > 0 ? favored_first(ordering, written) : written;
    const Branch *chain = NULL;
    for (size_t i = alternatives.count; i-- > 0;) {
        uintptr_t key[] = {alternatives.items[i], (uintptr_t)chain};
        bool is_new = false;
        uint32_t number = interner_add(&ordering->lists, key, sizeof key, &is_new);
        if (is_new) {
            Branch link = first_link(ordering->sets.decision, alternatives.items[i], chain);
            const Branch *made = new_branch(ordering, link);
            VEC_PUSH(ordering->sets.arena, &ordering->chains, made);
        }
        chain = ordering->chains.items[number];
    }
    return chain;
}

static const Branch *chain_of_configs(Ordering *ordering, Configs configs) {
    Numbers alternatives = {0};
    for (size_t i = 0; i < configs.count; i++) {
        if (i == 0 || configs.items[i].alternative != VEC_LAST(&alternatives)) {
            numbers_push(ordering->sets.arena, &alternatives, configs.items[i].alternative);
        }
    }
    return chain_of(ordering, alternatives);
}

// The alternatives that have taken the tokens so far by themselves, whatever rules are open.
static Bitset sure_alternatives(Ordering *ordering, const ConfigSet *set) {
    ConfigSets *sets = &ordering->sets;
    Bitset sure = bitset_new(sets->arena, sets->decision->alternatives.count);
    for (size_t i = 0; i < set->kernel.count; i++) {
        Config config = set->kernel.items[i];
        if (!bitset_has(sure, config.alternative) && config_sets_is_inside(sets, config.stack)) {
            bitset_add(sure, config.alternative);
        }
    }
    return sure;
}

// To drop the others must not move an error back, so one that is left must get as far as they do.
static bool keeps_one_of(Extension extension, Bitset sure) {
    for (size_t i = 0; extension.set && i < extension.set->kernel.count; i++) {
        if (bitset_has(sure, extension.set->kernel.items[i].alternative)) {
            return true;
        }
    }
    return bitset_has(sure, extension.first_alternative);
}

// To shorten only the end of a chain spares no choice, and so is not worth its place in a row.
static bool improves_on(const Branch *branch, const Branch *chain) {
    bool is_chain = branch->kind == BRANCH_PREFER || branch->kind == BRANCH_SPECULATE;
    return !is_chain || branch->alternative != chain->alternative;
}

// To rule out the first alternative spares a failure, but not the choice.
static uint32_t yield_of(const Branch *branch, const Branch *chain) {
    if (branch->kind == BRANCH_LOOKAHEAD) {
        return branch->yield;
    }
    if (branch->kind == BRANCH_ALTERNATIVE) {
        return FULL_YIELD;
    }
    return improves_on(branch, chain) ? FULL_YIELD / 2 : 0;
}

static const Branch *settle(Ordering *ordering, Extension extension, uint32_t tokens_left);

// What follows one more token. If that may yet be lexed again, it rules out no alternative.
static const Branch *settle_further(Ordering *ordering, const ConfigSet *set, Extension next,
                                    bool may_drop, bool may_relex, uint32_t tokens_left) {
    const Declaration *token = ordering->sets.automaton->grammar->tokens.items[next.token];
    size_t favored = ordering->favored.count;
    bool is_unsure = may_relex && token && token->is_contested;
    if (is_unsure && ordering->sets.decision->is_forced && !token->is_contextual) {
        favor_takers(ordering, set->expecting, next.token);
    } else {
        favor_keyword(ordering, set->expecting, next.token);
    }
    ordering->has_reordered |= ordering->favored.count > 0;
    const Branch *branch = may_drop && !is_unsure ? settle(ordering, next, tokens_left - 1) : NULL;
    if (!branch && ordering->favored.count > favored) {
        branch = chain_of_configs(ordering, set->expecting);
    }
    ordering->favored.count = favored;
    return branch;
}

// A token that fits no alternative tries them all, so that the error tells of them all. So does
// the end of input: it can follow any public rule, but comes only once.
static const Branch *look_further(Ordering *ordering, ConfigSet *set, const Branch *chain,
                                  uint32_t tokens_left) {
    Branch lookahead = {
        .kind = BRANCH_LOOKAHEAD, .alternative = chain->alternative, .otherwise = chain};
    Extensions extensions = set->extensions;
    Bitset sure = sure_alternatives(ordering, set);
    Arena scratch = {0};
    bool may_relex = config_sets_have_contextual(&ordering->sets, extensions);
    ordering->sets.work += extensions.count;
    for (size_t i = 0; i < extensions.count && !is_spent(ordering); i++) {
        Extension next = extensions.items[i];
        const Branch *branch =
            settle_further(ordering, set, next, keeps_one_of(next, sure), may_relex, tokens_left);
        branch = branch ? branch : chain;
        lookahead.is_deferred |= branch->is_deferred;
        lookahead.yield += yield_of(branch, chain);
        if (improves_on(branch, chain) && next.token != TOKEN_EOF) {
            VEC_PUSH(&scratch, &lookahead.edges, (Edge){next.token, branch, next.other_gaps});
            lookahead.height = height_with_edge(lookahead.height, branch->height);
        }
    }
    lookahead.yield /= extensions.count > 0 ? (uint32_t)extensions.count : 1;
    Edges *edges = &lookahead.edges;
    edges->count = lookahead.yield < LEAST_YIELD && !ordering->has_reordered ? 0 : edges->count;
    edges->items = arena_copy(ordering->arena, edges->items, edges->count, sizeof(Edge));
    edges->capacity = edges->count;
    arena_free(&scratch);
    return lookahead.edges.count > 0 ? new_branch(ordering, lookahead) : chain;
}

static const Branch *settle_set(Ordering *ordering, ConfigSet *set, uint32_t tokens_left) {
    // The walk knows only the written order, so it may have dropped a favored alternative.
    bool is_misled = set->drops_later && ordering->favored.count > 0;
    if (tokens_left == 0 || set->explored_after == 0 || set->meets_cut || is_misled ||
        set->expecting.count == 0) {
        return chain_of_configs(ordering, set->kernel);
    }
    const Branch *chain = chain_of_configs(ordering, set->expecting);
    if (!set->is_extended || is_spent(ordering)) {
        return chain;
    }
    return look_further(ordering, set, chain, tokens_left);
}

// Past the usual lookahead, only the shortest ways to a set go on from it: a loop would fill the
// tables with copies of its rows.
static const Branch *settle(Ordering *ordering, Extension extension, uint32_t tokens_left) {
    ConfigSet *set = extension.set;
    if (!set) {
        return chain_of(ordering, (Numbers){&extension.first_alternative, 1, 1});
    }
    if (ordering->favored.count > 0) {
        return settle_set(ordering, set, tokens_left);
    }
    uint32_t tokens = ordering->most_tokens - tokens_left;
    if (tokens >= USUAL_LOOKAHEAD && tokens > set->explored_after) {
        return chain_of_configs(ordering, set->kernel);
    }
    if (!set->branch || set->tokens_left != tokens_left) {
        set->branch = settle_set(ordering, set, tokens_left);
        set->tokens_left = tokens_left;
    }
    return set->branch;
}

static Edges settle_all(Ordering *ordering, Extensions extensions) {
    Edges edges = {0};
    VEC_RESERVE(ordering->arena, &edges, extensions.count);
    for (size_t i = 0; i < extensions.count; i++) {
        Extension first = extensions.items[i];
        favor_keyword(ordering, ordering->sets.starts, first.token);
        Edge edge = {first.token, settle(ordering, first, ordering->most_tokens - 1),
                     first.other_gaps};
        ordering->favored.count = 0;
        VEC_PUSH(ordering->arena, &edges, edge);
    }
    return edges;
}

// What the sets of first and following tokens tell, which costs next to nothing.
static Edges settle_by_sets(Ordering *ordering) {
    const Automaton *automaton = ordering->sets.automaton;
    const Decision *decision = ordering->sets.decision;
    Edges edges = {0};
    Numbers alive = {0};
    BITSET_EACH(token, decision->contested) {
        alive.count = 0;
        for (uint32_t i = 0; i < decision->alternatives.count; i++) {
            const State *entry = &automaton->states.items[decision->alternatives.items[i].state];
            Bitset follow = automaton->routines.items[entry->routine].follow;
            if (bitset_has(entry->first, token) ||
                (entry->shortest == 0 && bitset_has(follow, token))) {
                numbers_push(ordering->sets.arena, &alive, i);
            }
        }
        Edge edge = {token, chain_of(ordering, alive), 0};
        VEC_PUSH(ordering->arena, &edges, edge);
    }
    return edges;
}

// The order of soft keywords hangs on the tokens that are looked at, so their count is fixed.
static uint32_t most_lookahead(const ConfigSets *sets) {
    if (sets->meets_cut) {
        return 1;
    }
    bool may_go_deep = sets->decision->is_ordered && !sets->automaton->leniency;
    return may_go_deep ? DEEPEST_LOOKAHEAD : USUAL_LOOKAHEAD;
}

// Precedence settles most of a loop of operators at the first token, so no budget may skip that.
static Edges settle_within(Ordering *ordering, size_t budget) {
    ConfigSets *sets = &ordering->sets;
    sets->work_limit = sets->decision->kind == DECISION_OPERATORS ? MAX_DECISION_WORK : budget;
    Extensions extensions =
        config_sets_begin(sets, config_sets_start_inside(sets), sets->decision->contested);
    if (is_spent(ordering)) {
        return settle_by_sets(ordering);
    }
    ordering->most_tokens = most_lookahead(sets);
    sets->work_limit = budget;
    exploration_run(sets, extensions, ordering->weights, ordering->most_tokens);
    sets->work_limit = sets->work + budget;
    return settle_all(ordering, extensions);
}

Edges ordered_decision(const Automaton *automaton, const Decision *decision,
                       const uint32_t *weights, size_t *budget) {
    Arena scratch = {0};
    Ordering ordering = {.sets = config_sets_new(&scratch, automaton, decision),
                         .weights = weights,
                         .arena = automaton->arena,
                         .lists = {.arena = &scratch}};
    // No lookahead tells an enclosed operand from a last one.
    Edges edges = decision->alternatives.items[0].guard ? settle_by_sets(&ordering)
                                                        : settle_within(&ordering, *budget);
    *budget -= ordering.sets.work < *budget ? ordering.sets.work : *budget;
    arena_free(&scratch);
    return edges;
}
