// "Did you mean": the closest of some words to one that is not known.
#ifndef PARSUNA_BASE_SPELLING_H
#define PARSUNA_BASE_SPELLING_H

#include <stddef.h>

// Ready for use once `word` is set.
typedef struct Speller {
    const char *word;
    const char *best; // The closest candidate, and the first among equals; NULL if none is close.
    size_t best_cost;
} Speller;

void speller_consider(Speller *speller, const char *candidate);

// Returns NULL if no candidate is close.
const char *spelling_closest(const char *word, const char *const *candidates, size_t count);

#endif
