// Where the alternatives of one decision can be after the same few tokens: a set of configurations
// (alternative, state, stacks). Equal sets are shared, whatever tokens led there.
#ifndef PARSUNA_PARSER_LOOKAHEAD_CONFIG_SETS_H
#define PARSUNA_PARSER_LOOKAHEAD_CONFIG_SETS_H

#include "parser/automaton/automaton.h"
#include "parser/lookahead/stacks.h"

// Past this much work on one decision, walks are cut short and their results mean nothing.
enum {
    MAX_DECISION_WORK = 4000000
};

#define NO_ALTERNATIVE UINT32_MAX

// In the place of a state, under all other frames: the decision's own routine has not returned.
#define STILL_INSIDE (UINT32_MAX - 1)

// `stack` is a set of stacks, so an alternative has one configuration for each state and condition.
// Below the empty stack lies any use of the routine: the analysis is strong.
typedef struct Config {
    uint32_t alternative, state, stack;
    Condition condition; // What the tests that it has passed still ask of the tokens ahead.
} Config;

typedef VEC(Config) Configs;
typedef struct ConfigSet ConfigSet;

// What a token leads to: one alternative, or a set that has several.
typedef struct Extension {
    uint32_t token, first_alternative;
    ConfigSet *set;      // NULL if only `first_alternative` is left.
    unsigned other_gaps; // As in an Edge.
} Extension;

typedef VEC(Extension) Extensions;

// Memory that one walk after another uses.
typedef struct WalkRoom {
    PairMap places; // By state and condition: an index in `reached`.
    Configs reached;
    Numbers is_queued, queue;
    PairMap claims; // By state and condition: the first alternative that got there, still inside.
} WalkRoom;

struct ConfigSet {
    Configs kernel; // Just after the last token; sorted, so the first alternative comes first.

    // Set by config_sets_close.
    Configs expecting; // Those that wait for a token, by alternative.
    uint32_t twin;     // An alternative that no lookahead tells from the first alternative, or
                       // NO_ALTERNATIVE.
    bool meets_cut;    // The walk passed a cut in an ordered rule.
    bool drops_later;  // It dropped an alternative that came to the place of an earlier one.
    bool is_ambiguous; // The twin has the very same future, and not just an endless start of one.

    // Set by config_sets_extend.
    bool is_extended;
    Extensions extensions;

    // The exploration's notes on it.
    uint32_t explored_after; // The fewest tokens with which it came here, or 0.
    uint32_t token_weight;   // While its siblings are weighed: that of its commonest token.

    // The search's notes on it.
    bool is_on_path, is_separable;
    uint32_t height; // If it is separable: the most tokens that it takes.
    // If not 0: with so many tokens before it, or more, it is not separable.
    uint32_t conflict_depth;
    Extension conflict; // The way towards that conflict.

    const Branch *branch; // How the decision goes on from here, once that is settled.
    uint32_t tokens_left; // If order settles it: how many more tokens `branch` was allowed.
};

typedef struct ConfigSets {
    const Automaton *automaton;
    const Decision *decision;
    Arena *arena;
    Configs starts; // Set by config_sets_begin: those that wait for the first token.
    Stacks stacks;
    Interner kernels;
    WalkRoom room;
    VEC(ConfigSet *) by_kernel;
    bool settles_dangling; // What several optional parts can take goes to the nearest.
    const uint32_t *ranks; // By token: the order of extensions. NULL for that of the kinds.
    size_t work;           // Configurations visited, and frames combined.
    size_t work_limit;     // Past this, walks are cut short.
    bool needs_context;    // A walk went past the end of the routine.

    // For a decision that order settles.
    uint32_t inside;  // The set of just the stack STILL_INSIDE, once it is asked for.
    Numbers insides;  // By set, as far as they are known: config_sets_is_inside.
    bool meets_cut;   // The latest walk passed a cut in an ordered rule.
    bool drops_later; // It dropped an alternative that came to the place of an earlier one.
    bool loses_ways;  // A walk met a cut, a routine with one or `@greedy`: they rule out some ways.
} ConfigSets;

// How many tokens a lookahead needs once it has an edge, after which `further` more are needed.
static inline uint32_t height_with_edge(uint32_t height, uint32_t further) {
    return further < height ? height : further + 1;
}

ConfigSets config_sets_new(Arena *arena, const Automaton *automaton, const Decision *decision);

uint32_t config_sets_push(ConfigSets *sets, uint32_t stack, uint32_t state);

// The stack to begin on, for walks that tell which configurations are still in the routine. They
// also drop those of an alternative that has come to the very place of an earlier one.
uint32_t config_sets_start_inside(ConfigSets *sets);
bool config_sets_is_inside(ConfigSets *sets, uint32_t stack);

// Of a set that has one stack, which is not empty.
Frame config_sets_top(const ConfigSets *sets, uint32_t stack);

// As stacks_combine, and counts the work.
uint32_t config_sets_combine(ConfigSets *sets, StackOperation operation, uint32_t left,
                             uint32_t right);

// Whether an alternative of a later decision, reached before the first token, is no rival to the
// decision.
bool config_sets_is_settled(const ConfigSets *sets, Config config, const Decision *later,
                            size_t alternative);

// The configurations that wait for a token, by alternative.
Configs config_sets_walk(ConfigSets *sets, Configs kernel, bool is_before_first_token);

// What each of the wanted first tokens leads to, if the decision is made on that stack.
Extensions config_sets_begin(ConfigSets *sets, uint32_t stack, Bitset wanted);

// For each configuration of a closed set: the stacks with which the first alternative is in the
// same state, or NO_STACKS. Those of the first alternative itself get NO_STACKS.
Numbers config_sets_rival_stacks(ConfigSets *sets, const ConfigSet *set, Arena *arena);

void config_sets_close(ConfigSets *sets, ConfigSet *set);
Extensions config_sets_extend(ConfigSets *sets, ConfigSet *set);

// The same set, less one of its alternatives.
Extension config_sets_without(ConfigSets *sets, const ConfigSet *set, uint32_t alternative);

bool config_sets_have_contextual(const ConfigSets *sets, Extensions extensions);

#endif
