// Classes of codepoints that no set of an NFA tells apart. Automata step by class, so a set of
// 100,000 letters costs no more than one letter.
#ifndef PARSUNA_LEXER_DFA_ALPHABET_H
#define PARSUNA_LEXER_DFA_ALPHABET_H

#include "lexer/pattern/nfa.h"

enum {
    // The sets cut the codepoints into intervals. This bounds the sum of the intervals in each set.
    ALPHABET_MAX_WORK = 1 << 24
};

typedef struct Alphabet {
    uint32_t class_count;   // The last class is the end of input, which no set has.
    Numbers interval_start; // Rising, from 0, with one at 128: each interval runs up to the next.
    Numbers interval_class;
    Numbers *classes; // By set, rising.
} Alphabet;

// Returns 0, or if the work is too much, the kind of the token that asked for the last of it.
uint32_t alphabet_build(Arena *arena, const Nfa *nfa, Alphabet *alphabet);

bool alphabet_set_has(const Alphabet *alphabet, uint32_t set, uint32_t char_class);

#endif
