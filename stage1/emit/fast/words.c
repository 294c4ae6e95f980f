#include "emit/fast/words.h"

#include "lexer/lexer.h"

enum {
    LEAST_KEYWORDS = 4,
    LEAST_KEYWORDS_WITHOUT_NAME = 64,
    MOST_KEYWORDS = 30000,
    MOST_SPELLINGS = 20000, // That are tried for one first byte.
    CASE_BIT = 0x20,
};

// A search among the states that lead to one name's loop.
typedef struct Search {
    const Steps *steps;
    uint32_t name_state;
    WordScope scope;
    uint32_t path[WORD_MAX_LENGTH]; // The state after each byte of the spelling.
    size_t spellings_left;
    Words *words;
} Search;

static bool ends_plain_token(const Tables *tables, uint32_t state) {
    uint32_t kind = tables->scan_accept.items[state];
    return kind != 0 && tables->scan_back.items[state] == 0 &&
           !(tables->token_flags.items[kind] & FLAG_SKIP);
}

static uint32_t plain_kind(const Tables *tables, uint32_t state) {
    return ends_plain_token(tables, state) ? tables->scan_accept.items[state] : 0;
}

// Whether a scan goes on from the state with a byte that is not in a run, nor known to be unusual.
static bool leaves_run(const Steps *steps, const Words *words, uint32_t state) {
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        if (steps_on_ascii(steps, state, byte) != DFA_DEAD &&
            !bitset_has(words->later_bytes, byte) && !bitset_has(words->unusual_ends, byte)) {
            return true;
        }
    }
    return false;
}

bool words_is_letter(uint32_t byte) {
    return (byte | CASE_BIT) >= 'a' && (byte | CASE_BIT) <= 'z';
}

static bool is_folded(const Steps *steps, uint32_t state, uint32_t byte) {
    return words_is_letter(byte) &&
           steps_on_ascii(steps, state, byte) == steps_on_ascii(steps, state, byte ^ CASE_BIT);
}

static bool is_on_path(const Search *search, uint32_t state, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (search->path[i] == state) {
            return true;
        }
    }
    return false;
}

// Lists the spelling that has led to a state, unless it is just a name. Fails if it is out of
// scope.
static bool list_keyword(Search *search, uint32_t state, Keyword keyword) {
    const Steps *steps = search->steps;
    Words *words = search->words;
    keyword.kind = leaves_run(steps, words, state) ? 0 : plain_kind(steps->tables, state);
    if (keyword.kind != words->name_kind || keyword.begins_longer) {
        VEC_PUSH(steps->arena, &words->keywords, keyword);
    }
    words->is_ascii &= steps_on_wide(steps, state) == DFA_DEAD;
    return keyword.kind != 0 || search->scope == WORDS_ALL;
}

// Lists the keywords that go on from `state` with `byte`. Fails if there are too many, or if some
// run that is not listed would be taken for a name and is none.
static bool spell(Search *search, uint32_t state, uint32_t byte, Keyword keyword, size_t length) {
    Words *words = search->words;
    uint32_t next = steps_on_ascii(search->steps, state, byte);
    bool folds = is_folded(search->steps, state, byte);
    if (next == search->name_state || (folds && !(byte & CASE_BIT))) {
        return true;
    }
    if (next == DFA_DEAD || is_on_path(search, next, length)) {
        return words->name_kind == 0;
    }
    if (search->spellings_left-- == 0 || words->keywords.count == MOST_KEYWORDS) {
        return false;
    }
    search->path[length] = next;
    keyword.spelling[length / 8] |= (uint64_t)byte << length % 8 * 8;
    keyword.folds[length / 8] |= (uint64_t)(folds ? CASE_BIT : 0) << length % 8 * 8;
    if (length + 1 == WORD_MAX_LENGTH) {
        keyword.begins_longer = words->name_kind != 0;
        return list_keyword(search, next, keyword);
    }
    if (!list_keyword(search, next, keyword)) {
        return false;
    }
    BITSET_EACH(later, words->later_bytes) {
        if (!spell(search, next, later, keyword, length + 1)) {
            return false;
        }
    }
    return true;
}

// With no names, any byte would do, but only letters are likely to begin keywords.
static void try_first_byte(Search *search, uint32_t start, uint32_t byte) {
    Words *words = search->words;
    bool folds = is_folded(search->steps, start, byte);
    if ((folds && !(byte & CASE_BIT)) || (words->name_kind == 0 && !words_is_letter(byte))) {
        return;
    }
    Words before = *words;
    search->spellings_left = MOST_SPELLINGS;
    if (spell(search, start, byte, (Keyword){0}, 0)) {
        bitset_add(words->first_bytes, byte);
        bitset_add(words->first_bytes, folds ? byte ^ CASE_BIT : byte);
    } else {
        words->keywords.count = before.keywords.count;
        words->is_ascii = before.is_ascii;
    }
}

static Words *new_words(const Steps *steps, uint32_t name_state) {
    Words *words = ARENA_NEW(steps->arena, Words);
    words->first_bytes = bitset_new(steps->arena, BYTE_COUNT);
    words->later_bytes = bitset_new(steps->arena, BYTE_COUNT);
    words->unusual_ends = bitset_new(steps->arena, BYTE_COUNT);
    words->name_kind = plain_kind(steps->tables, name_state);
    words->is_ascii = steps_on_wide(steps, name_state) == DFA_DEAD;
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        uint32_t next = steps_on_ascii(steps, name_state, byte);
        if (next != DFA_DEAD) {
            bitset_add(next == name_state ? words->later_bytes : words->unusual_ends, byte);
        }
    }
    return words;
}

// NUL pads a word, so it may not be in one. Escapes in names are too rare to matter.
static bool is_in_scope(const Words *words, WordScope scope) {
    if (bitset_is_empty(words->later_bytes) || bitset_has(words->later_bytes, 0)) {
        return false;
    }
    if (scope == WORDS_PLAIN) {
        size_t escapes = bitset_has(words->unusual_ends, '\\');
        return words->name_kind != 0 && bitset_count(words->unusual_ends) == escapes;
    }
    return words->name_kind != 0 ||
           (bitset_has(words->later_bytes, 'e') && !bitset_has(words->later_bytes, ' '));
}

// NULL if the state is no name's loop, or has too few keywords.
static Words *words_of_name(const Steps *steps, uint32_t start, uint32_t name_state,
                            WordScope scope) {
    Search search = {steps, name_state, scope, .words = new_words(steps, name_state)};
    if (!is_in_scope(search.words, scope)) {
        return NULL;
    }
    for (uint32_t byte = 1; byte < ASCII_COUNT; byte++) {
        try_first_byte(&search, start, byte);
    }
    size_t least = search.words->name_kind != 0 ? LEAST_KEYWORDS : LEAST_KEYWORDS_WITHOUT_NAME;
    return search.words->keywords.count >= least ? search.words : NULL;
}

// A loop that is no token can list the keywords of any other, but then knows none of its names.
static bool is_better(const Words *words, const Words *other) {
    if ((words->name_kind != 0) != (other->name_kind != 0)) {
        return words->name_kind != 0;
    }
    return words->keywords.count > other->keywords.count;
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

const Words *words_find(const Steps *steps, uint32_t mode, WordScope scope) {
    uint32_t start = steps->tables->mode_start.items[mode];
    Bitset near = states_near(steps, start);
    Words *best = NULL;
    BITSET_EACH(state, near) {
        Words *words = state != DFA_DEAD ? words_of_name(steps, start, state, scope) : NULL;
        if (words && (!best || is_better(words, best))) {
            best = words;
        }
    }
    if (best) {
        words_hash(steps->arena, best);
    }
    return best;
}
