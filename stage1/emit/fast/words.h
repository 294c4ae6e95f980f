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
    uint32_t kind;               // 0 if the DFA must tell.
    uint32_t next;               // Another in the same slot, plus 1, or 0.
    bool begins_longer;          // It is the start of a keyword that is too long to list.
} Keyword;

typedef struct Words {
    Bitset first_bytes;
    Bitset later_bytes;
    Bitset
        unusual_ends;   // After a run: the ASCII bytes with which a name goes on to something else.
    uint32_t name_kind; // Of a run that is no keyword. 0 if the DFA must tell.
    bool is_ascii;      // No word goes on with a codepoint outside ASCII.
    VEC(Keyword) keywords;

    uint64_t hash_folds, multiplier;
    uint64_t high_factor; // 0 if no keyword has a second half, which then need not be waited for.
    uint32_t hash_bits;
    Numbers slots; // A keyword, plus 1, or 0.
    bool shares_slots;
} Words;

typedef enum WordScope {
    // Only first bytes from which every scan is one run, and ends in a token.
    WORDS_PLAIN,
    // Also those with words that can go on after the run, or are no token. The DFA's tables must
    // scan those again, so this is for a lexer that has too many states to code.
    WORDS_ALL,
} WordScope;

// The words of the mode's name token that has most keywords; NULL if a table would not pay.
const Words *words_find(const Steps *steps, uint32_t mode, WordScope scope);

bool words_is_letter(uint32_t byte);

// Fills in the hash table. runtime/c/fast/scan/words.h has the same hash function.
void words_hash(Arena *arena, Words *words);

#endif
