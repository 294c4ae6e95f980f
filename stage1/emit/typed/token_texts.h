// What the patterns tell of the texts that tokens may have.
#ifndef PARSUNA_EMIT_TYPED_TOKEN_TEXTS_H
#define PARSUNA_EMIT_TYPED_TOKEN_TEXTS_H

#include "base/bitset.h"
#include "grammar/grammar.h"

// Sets of token kinds.
typedef struct TokenTexts {
    Bitset varying;  // Those with more than one possible text.
    Bitset comments; // The skips that may hold more than white space.
} TokenTexts;

TokenTexts token_texts_find(Arena *arena, const Grammar *grammar);

#endif
