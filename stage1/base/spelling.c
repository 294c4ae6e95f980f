#include "base/spelling.h"

#include <string.h>

#include "base/ascii.h"
#include "base/vec.h"

enum {
    // Longer words are not compared, which bounds both the time and the table.
    MAX_LENGTH = 64,
    CASE_COST = 1,
    EDIT_COST = MAX_LENGTH + 1, // One slip of the fingers is worse than any change of case.
    MAX_EDITS = 3,
};

typedef struct Row {
    size_t costs[MAX_LENGTH + 1];
} Row;

static size_t change_cost(char from, char into) {
    if (from == into) {
        return 0;
    }
    return ascii_to_lower(from) == ascii_to_lower(into) ? CASE_COST : EDIT_COST;
}

// Fills in the costs of turning the word's first `row` letters into each prefix of the candidate,
// by insertions, deletions, changes and swaps of neighbours. Returns the least of them.
static size_t fill_row(Row rows[3], size_t row, const char *word, const char *candidate) {
    size_t *here = rows[row % 3].costs;
    const size_t *above = rows[(row + 2) % 3].costs;
    const size_t *two_above = rows[(row + 1) % 3].costs;
    size_t best = here[0] = row * EDIT_COST;
    for (size_t i = 1; candidate[i - 1]; i++) {
        size_t by_gap = MIN_OF(above[i], here[i - 1]) + EDIT_COST;
        size_t by_change = above[i - 1] + change_cost(word[row - 1], candidate[i - 1]);
        here[i] = MIN_OF(by_gap, by_change);
        if (row > 1 && i > 1 && word[row - 1] == candidate[i - 2] &&
            word[row - 2] == candidate[i - 1]) {
            here[i] = MIN_OF(here[i], two_above[i - 2] + EDIT_COST);
        }
        best = MIN_OF(best, here[i]);
    }
    return best;
}

// The exact cost if it is below `limit`, else `limit` or more.
static size_t distance(const char *word, const char *candidate, size_t limit) {
    Row rows[3] = {0};
    size_t length = strlen(candidate);
    for (size_t i = 0; i <= length; i++) {
        rows[0].costs[i] = i * EDIT_COST;
    }
    size_t row = 0;
    while (word[row]) {
        if (fill_row(rows, ++row, word, candidate) >= limit) {
            return limit;
        }
    }
    return rows[row % 3].costs[length];
}

void speller_consider(Speller *speller, const char *candidate) {
    size_t length = strlen(speller->word);
    size_t other_length = strlen(candidate);
    size_t edits = MIN_OF(length / 3, MAX_EDITS);
    if (length > MAX_LENGTH || other_length > MAX_LENGTH || length > other_length + edits ||
        other_length > length + edits) {
        return;
    }
    size_t limit = speller->best ? speller->best_cost : (edits + 1) * EDIT_COST;
    size_t cost = distance(speller->word, candidate, limit);
    if (cost < limit) {
        speller->best = candidate;
        speller->best_cost = cost;
    }
}

const char *spelling_closest(const char *word, const char *const *candidates, size_t count) {
    Speller speller = {.word = word};
    for (size_t i = 0; i < count; i++) {
        speller_consider(&speller, candidates[i]);
    }
    return speller.best;
}
