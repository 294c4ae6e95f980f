// Where the arms of one decision can be after the same few tokens. A prefix is a set of
// configurations (arm, state, stack), and equal sets are one prefix, whatever tokens led there.
#ifndef PARSUNA_PARSER_LOOKAHEAD_PREFIXES_H
#define PARSUNA_PARSER_LOOKAHEAD_PREFIXES_H

#include "base/interner.h"
#include "parser/automaton/automaton.h"

// A stack is a number. Below the empty one lies any use of the routine: the analysis is strong.
enum {
    EMPTY_STACK = 0
};

typedef struct Frame {
    uint32_t state, below;
} Frame;

// Past this much work on one decision, walks are cut short and their results mean nothing.
enum {
    MAX_DECISION_WORK = 4000000
};

#define NO_ARM UINT32_MAX

typedef struct Config {
    uint32_t arm, state, stack;
} Config;

typedef VEC(Config) Configs;
typedef struct Prefix Prefix;

// What a token leads to: one arm, or a prefix that has several.
typedef struct Extension {
    uint32_t token, first_arm;
    Prefix *prefix; // NULL if only `first_arm` is left.
} Extension;

typedef VEC(Extension) Extensions;

struct Prefix {
    Configs kernel; // Just after the last token; sorted, so the first arm comes first.

    // Set by prefixes_close.
    Configs expecting; // Those that wait for a token, by arm.
    uint32_t twin;     // An arm that no lookahead tells from the first arm, or NO_ARM.
    bool is_ambiguous; // The twin has the very same future, and not just an endless start of one.

    // Set by prefixes_extend.
    bool is_extended;
    Extensions extensions;

    // The search's notes on it.
    bool is_on_path, is_separable;
    uint32_t height;      // If it is separable: the most tokens that it takes.
    uint32_t clash_depth; // If not 0: with so many tokens before it, or more, it is not separable.
    Extension clash;      // The way towards that clash.
    const Branch *branch;
};

typedef struct Prefixes {
    const Automaton *automaton;
    const Decision *decision;
    Arena *arena;
    Interner stacks, kernels;
    VEC(Prefix *) by_kernel;
    bool settles_dangling; // What several optional parts can take goes to the nearest.
    const uint32_t *ranks; // By token: the order of extensions. NULL for that of the kinds.
    size_t work;           // Configurations visited.
    bool needs_context;    // A walk went past the end of the routine.
} Prefixes;

Prefixes prefixes_new(Arena *arena, const Automaton *automaton, const Decision *decision);

uint32_t prefixes_push(Prefixes *prefixes, uint32_t stack, uint32_t state);
Frame prefixes_top(const Prefixes *prefixes, uint32_t stack);

// Whether an arm of a later decision, reached before the first token, is no rival to the decision.
bool prefixes_is_settled(const Prefixes *prefixes, Config config, const Decision *later,
                         size_t arm);

// The configurations that wait for a token, by arm.
Configs prefixes_walk(Prefixes *prefixes, Configs kernel, bool is_before_first_token);

// What each of the wanted first tokens leads to, if the decision is made on that stack.
Extensions prefixes_begin(Prefixes *prefixes, uint32_t stack, Bitset wanted);

void prefixes_close(Prefixes *prefixes, Prefix *prefix);
Extensions prefixes_extend(Prefixes *prefixes, Prefix *prefix);

// The same prefix, less one of its arms.
Extension prefixes_without(Prefixes *prefixes, const Prefix *prefix, uint32_t arm);

#endif
