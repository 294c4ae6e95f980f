#include "emit/fast/words.h"

#include "lexer/lexer.h"

enum {
    LEAST_KEYWORDS = 4,
    MOST_KEYWORDS = 30000,
    MOST_SPELLINGS = 20000, // That are tried for one first byte.
    MOST_DEPTH = 256,
    CASE_BIT = 0x20,
};

typedef enum Membership {
    MEMBERSHIP_UNKNOWN,
    MEMBERSHIP_IN_WORD,
    MEMBERSHIP_OTHER,
} Membership;

// A search among the states that lead to one name's loop.
typedef struct Search {
    const Steps *steps;
    uint32_t name_state;
    Numbers memo; // By state.
    size_t spellings_left;
    Words *words;
} Search;

static bool ends_plain_token(const Tables *tables, uint32_t state) {
    uint32_t kind = tables->scan_accept.items[state];
    return kind != 0 && tables->scan_back.items[state] == 0 &&
           !(tables->token_flags.items[kind] & FLAG_SKIP);
}

// A state that accepts, and on ASCII either stays or dies. NUL pads a word, so it may not be in
// one.
static bool is_name_state(const Steps *steps, uint32_t state) {
    bool does_stay = false;
    if (!ends_plain_token(steps->tables, state) || steps_on_ascii(steps, state, 0) != DFA_DEAD) {
        return false;
    }
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        uint32_t next = steps_on_ascii(steps, state, byte);
        if (next != state && next != DFA_DEAD) {
            return false;
        }
        does_stay |= next == state;
    }
    return does_stay;
}

// Whether a scan from here takes just what the name's loop would. A cycle elsewhere says no.
static bool is_in_word(Search *search, uint32_t state, size_t depth) {
    uint32_t *membership = &search->memo.items[state];
    if (*membership != MEMBERSHIP_UNKNOWN) {
        return *membership == MEMBERSHIP_IN_WORD;
    }
    *membership = MEMBERSHIP_OTHER;
    if (depth > MOST_DEPTH || !ends_plain_token(search->steps->tables, state)) {
        return false;
    }
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        uint32_t next = steps_on_ascii(search->steps, state, byte);
        bool is_later_byte = bitset_has(search->words->later_bytes, byte);
        if (is_later_byte ? !is_in_word(search, next, depth + 1) : next != DFA_DEAD) {
            return false;
        }
    }
    search->words->is_ascii &= steps_on_wide(search->steps, state) == DFA_DEAD;
    *membership = MEMBERSHIP_IN_WORD;
    return true;
}

static bool is_folded(const Steps *steps, uint32_t state, uint32_t byte) {
    uint32_t lower = byte | CASE_BIT;
    return lower >= 'a' && lower <= 'z' &&
           steps_on_ascii(steps, state, byte) == steps_on_ascii(steps, state, byte ^ CASE_BIT);
}

// As in runtime/c/fast/words.h.
static uint64_t bit_of_long_word(uint64_t first_half) {
    return (first_half | 0x2020202020202020U) * 0x9E3779B97F4A7C15U >> 58;
}

// Lists the keywords that go on from `state` with `byte`. Fails if there are too many.
static bool spell(Search *search, uint32_t state, uint32_t byte, Keyword keyword, size_t length) {
    Words *words = search->words;
    uint32_t next = steps_on_ascii(search->steps, state, byte);
    bool folds = is_folded(search->steps, state, byte);
    if (next == search->name_state || (folds && !(byte & CASE_BIT))) {
        return true;
    }
    if (length == WORD_MAX_LENGTH) {
        words->long_filter |= (uint64_t)1 << bit_of_long_word(keyword.spelling[0]);
        return true;
    }
    if (search->spellings_left-- == 0 || words->keywords.count == MOST_KEYWORDS) {
        return false;
    }
    keyword.spelling[length / 8] |= (uint64_t)byte << length % 8 * 8;
    keyword.folds[length / 8] |= (uint64_t)(folds ? CASE_BIT : 0) << length % 8 * 8;
    keyword.kind = search->steps->tables->scan_accept.items[next];
    if (keyword.kind != words->name_kind) {
        VEC_PUSH(search->steps->arena, &words->keywords, keyword);
    }
    BITSET_EACH(later, words->later_bytes) {
        if (!spell(search, next, later, keyword, length + 1)) {
            return false;
        }
    }
    return true;
}

static void try_first_byte(Search *search, uint32_t start, uint32_t byte) {
    bool folds = is_folded(search->steps, start, byte);
    if ((folds && !(byte & CASE_BIT)) ||
        !is_in_word(search, steps_on_ascii(search->steps, start, byte), 0)) {
        return;
    }
    size_t keyword_count = search->words->keywords.count;
    search->spellings_left = MOST_SPELLINGS;
    if (spell(search, start, byte, (Keyword){0}, 0)) {
        bitset_add(search->words->first_bytes, byte);
        bitset_add(search->words->first_bytes, folds ? byte ^ CASE_BIT : byte);
    } else {
        search->words->keywords.count = keyword_count;
    }
}

static Words *new_words(const Steps *steps, uint32_t name_state) {
    Words *words = ARENA_NEW(steps->arena, Words);
    words->first_bytes = bitset_new(steps->arena, BYTE_COUNT);
    words->later_bytes = bitset_new(steps->arena, BYTE_COUNT);
    words->name_kind = steps->tables->scan_accept.items[name_state];
    words->is_ascii = steps_on_wide(steps, name_state) == DFA_DEAD;
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        if (steps_on_ascii(steps, name_state, byte) == name_state) {
            bitset_add(words->later_bytes, byte);
        }
    }
    return words;
}

static Words *words_of_name(const Steps *steps, uint32_t start, uint32_t name_state) {
    Arena scratch = {0};
    Numbers memo = numbers_zeroed(&scratch, steps->tables->scan_accept.count);
    Search search = {steps, name_state, memo, 0, new_words(steps, name_state)};
    memo.items[name_state] = MEMBERSHIP_IN_WORD;
    for (uint32_t byte = 1; byte < ASCII_COUNT; byte++) {
        try_first_byte(&search, start, byte);
    }
    arena_free(&scratch);
    return search.words;
}

// The states one or two ASCII bytes from the start. Some text that short is no keyword's beginning.
static Bitset states_near(const Steps *steps, uint32_t start) {
    Bitset first = bitset_new(steps->arena, steps->tables->scan_accept.count);
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        bitset_add(first, steps_on_ascii(steps, start, byte));
    }
    Bitset near = bitset_clone(steps->arena, first);
    BITSET_EACH(state, first) {
        for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
            bitset_add(near, steps_on_ascii(steps, state, byte));
        }
    }
    return near;
}

const Words *words_find(const Steps *steps, uint32_t mode) {
    uint32_t start = steps->tables->mode_start.items[mode];
    Bitset near = states_near(steps, start);
    Words *best = NULL;
    BITSET_EACH(state, near) {
        Words *words = is_name_state(steps, state) ? words_of_name(steps, start, state) : NULL;
        if (words && (!best || words->keywords.count > best->keywords.count)) {
            best = words;
        }
    }
    if (!best || best->keywords.count < LEAST_KEYWORDS) {
        return NULL;
    }
    words_hash(steps->arena, best);
    return best;
}
