#include <string.h>

#include "tools/lsp/words.h"

const char WORD_SCOPE_OF_NODES[] = "#";
const char WORD_SCOPE_OF_CAPTURES[] = "$";

const Word *words_before(Words words, size_t offset) {
    size_t low = 0;
    size_t high = words.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (words.items[middle].span.start < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low > 0 ? &words.items[low - 1] : NULL;
}

const Word *words_at(Words words, size_t offset) {
    const Word *before = words_before(words, offset);
    if (before && word_is_name(before) && before->span.end >= offset) {
        return before;
    }
    const Word *here = words_before(words, offset + 1);
    return here && here->span.end > offset ? here : NULL;
}

bool word_is_name(const Word *word) {
    return word->role <= ROLE_MODE;
}

bool word_is_parameter(const Word *word) {
    return word->scope && word->scope != WORD_SCOPE_OF_NODES &&
           word->scope != WORD_SCOPE_OF_CAPTURES;
}

bool word_is_same_name(const Word *word, const Word *name) {
    return word->role == name->role && word->scope == name->scope &&
           strcmp(word->text, name->text) == 0;
}
