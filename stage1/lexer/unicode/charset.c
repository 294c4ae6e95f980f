#include "lexer/unicode/charset.h"

#include <stdlib.h>

#include "base/utf8.h"

void charset_add(Arena *arena, Charset *set, uint32_t first, uint32_t last) {
    if (set->count > 0 && VEC_LAST(set).last + 1 == first) {
        VEC_LAST(set).last = last;
    } else {
        VEC_PUSH(arena, set, (CharRange){first, last});
    }
}

void charset_add_all(Arena *arena, Charset *set, Charset other) {
    for (size_t i = 0; i < other.count; i++) {
        charset_add(arena, set, other.items[i].first, other.items[i].last);
    }
}

static int compare_ranges(const void *left, const void *right) {
    uint32_t first = ((const CharRange *)left)->first;
    uint32_t second = ((const CharRange *)right)->first;
    return (first > second) - (first < second);
}

void charset_normalize(Charset *set) {
    if (set->count < 2) {
        return;
    }
    qsort(set->items, set->count, sizeof *set->items, compare_ranges);
    CharRange *open = set->items;
    for (size_t i = 1; i < set->count; i++) {
        CharRange range = set->items[i];
        if (range.first > open->last + 1) {
            *++open = range;
        } else if (range.last > open->last) {
            open->last = range.last;
        }
    }
    set->count = (size_t)(open - set->items) + 1;
}

Charset charset_complement(Arena *arena, Charset set) {
    Charset gaps = {0};
    uint32_t start = 0;
    for (size_t i = 0; i < set.count; i++) {
        if (set.items[i].first > start) {
            charset_add(arena, &gaps, start, set.items[i].first - 1);
        }
        start = set.items[i].last + 1;
    }
    if (start <= UTF8_MAX_CODEPOINT) {
        charset_add(arena, &gaps, start, UTF8_MAX_CODEPOINT);
    }
    return gaps;
}

Charset charset_subtract(Arena *arena, Charset set, Charset other) {
    Charset excluded = charset_complement(arena, set);
    charset_add_all(arena, &excluded, other);
    charset_normalize(&excluded);
    return charset_complement(arena, excluded);
}

bool charset_has(Charset set, uint32_t codepoint) {
    for (size_t i = 0; i < set.count && set.items[i].first <= codepoint; i++) {
        if (codepoint <= set.items[i].last) {
            return true;
        }
    }
    return false;
}
