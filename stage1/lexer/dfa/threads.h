// Runs the NFA on all its paths at once, with lookahead.
//
// A *thread* is a place in the NFA and a *guard*: the set of other threads that must all fail for
// this one to count. Passing `(?!x)` adds the threads of `x` to the guard. A guard steps along with
// its thread, and kills it if a member reaches its end. Members have guards of their own, so
// lookaheads nest.
//
// Threads and guards are numbered, and equal ones have equal numbers. A thread that is nothing but
// a node has that node's number.
#ifndef PARSUNA_LEXER_DFA_THREADS_H
#define PARSUNA_LEXER_DFA_THREADS_H

#include "lexer/dfa/alphabet.h"

enum {
    GUARD_EMPTY = 0,
    THREADS_MAX_WORK = 50000000,
    THREADS_MAX_MEMORY = 300 << 20,
};

#define THREAD_DEAD UINT32_MAX

typedef struct Thread {
    uint32_t node;
    uint32_t guard;
    uint32_t age;         // At a token's end, while the guard is undecided: codepoints read since.
    uint32_t yields;      // 1 if it has passed a NODE_YIELD.
    uint32_t idle_rounds; // How many of the rounds around it have taken nothing yet.
} Thread;

typedef struct Threads {
    Arena *arena;
    const Nfa *nfa;
    const Alphabet *alphabet;
    size_t work;
    uint32_t latest_token; // The kind of the latest thread that a closure had in hand.

    Interner threads;           // Numbered after the nodes.
    Interner guards;            // Sorted lists of threads.
    Numbers added_guards;       // By node, once known: the guard that it adds, plus 1.
    Interner guard_transitions; // Pairs of a guard and a class.
    Numbers guard_targets;

    // For closures, which nest: each keeps to the top of these stacks.
    Numbers pending, found;
    Numbers visitor; // By thread: the latest closure that met it.
    uint32_t closure_count;
} Threads;

Threads threads_new(Arena *arena, const Nfa *nfa, const Alphabet *alphabet);
Thread threads_get(const Threads *threads, uint32_t thread);
Node threads_node(const Threads *threads, uint32_t thread);

// What a thread that a closure found becomes by a class, or THREAD_DEAD.
uint32_t threads_step(Threads *threads, uint32_t thread, uint32_t char_class);

// The thread, on condition that `rival` fails; or THREAD_DEAD.
uint32_t threads_unless(Threads *threads, uint32_t thread, uint32_t rival);

// The threads at a NODE_TAKE or NODE_END that the seeds reach without input, in the order in which
// a backtracking matcher would meet them. The result lasts until the next call of any function
// here that makes threads.
Numbers threads_close(Threads *threads, Numbers seeds);

// Whether the work or the arena has passed its limit. Results mean nothing from then on.
bool threads_are_exhausted(const Threads *threads);

#endif
