// Keywords, found in the DFA, and the hash table that tells them from names.
//
// A scan that spells out keywords branches on every letter. Where each way on from a first byte is
// one run of name characters, it is quicker to scan the run and then look its text up.
#ifndef PARSUNA_EMIT_FAST_WORDS_H
#define PARSUNA_EMIT_FAST_WORDS_H

#include "emit/fast/steps.h"

enum {
    WORD_MAX_LENGTH = 16,
    WORD_HALVES = 2,
};

// Its bytes as two little-endian numbers. A text matches if `text | folds` is the spelling.
typedef struct Keyword {
    uint64_t spelling[WORD_HALVES];
    uint64_t folds[WORD_HALVES]; // The case bit of each letter that may be in either case.
    uint32_t kind;
} Keyword;

// What a slot holds. The keywords follow.
enum {
    WORD_SLOT_EMPTY,
    WORD_SLOT_SHARED, // By several keywords, so the DFA must tell.
    WORD_SLOT_FIRST_KEYWORD,
};

typedef struct Words {
    Bitset first_bytes;
    Bitset later_bytes;
    uint32_t name_kind; // Of a run that is no keyword.
    bool is_ascii;      // No word goes on with a codepoint outside ASCII.
    // Keywords that are longer than WORD_MAX_LENGTH are not listed. Each sets the bit that its
    // first half hashes to.
    uint64_t long_filter;
    VEC(Keyword) keywords;

    uint64_t hash_folds, multiplier;
    uint64_t high_factor; // 0 if no keyword has a second half, which then need not be waited for.
    uint32_t hash_bits;
    Numbers slots;
} Words;

// The words of the mode's name token that has most keywords; NULL if a table would not pay.
const Words *words_find(const Steps *steps, uint32_t mode);

// Fills in the hash table. runtime/c/fast/words.h has the same hash function.
void words_hash(Arena *arena, Words *words);

#endif
