// The subset construction: a state of the DFA is a list of threads, and the match that it accepts.
#ifndef PARSUNA_LEXER_DFA_SUBSETS_H
#define PARSUNA_LEXER_DFA_SUBSETS_H

#include "lexer/dfa/draft.h"
#include "lexer/dfa/threads.h"
#include "lexer/lexicons.h"

enum {
    SUBSETS_MAX_STATES = 2 * DFA_MAX_STATES, // Minimizing may yet bring them under the real limit.
    SUBSETS_MAX_TRANSITIONS = 1 << 24,
};

typedef enum Excess {
    EXCESS_NONE,
    EXCESS_STATES,
    EXCESS_TRANSITIONS,
    EXCESS_WORK,
} Excess;

typedef struct Subsets {
    Dfa draft;
    Excess excess;     // The limit that was passed, which leaves the draft unfinished.
    Numbers beaten_by; // By token kind: an earlier token that matched the same text, or 0.
    Threads threads;
    Interner states; // The threads, and then the three numbers of the Match.
} Subsets;

// The draft gets a start for each lexicon.
Subsets subsets_build(Arena *arena, const Grammar *grammar, Lexicons lexicons, const Nfa *nfa,
                      const Alphabet *alphabet);

Numbers subsets_threads(const Subsets *subsets, uint32_t state);

#endif
