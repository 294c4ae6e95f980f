#include "base/vec.h"

#include <stdlib.h>
#include <string.h>

enum {
    FIRST_CAPACITY = 4
};

void *vec_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t extra,
               size_t item_size) {
    if (items && extra <= *capacity - count) {
        return items;
    }
    size_t doubled = *capacity ? *capacity * 2 : FIRST_CAPACITY;
    *capacity = MAX_OF(count + extra, doubled);
    void *grown = arena_alloc(arena, *capacity, item_size);
    if (items) {
        memcpy(grown, items, count * item_size);
    }
    return grown;
}

void numbers_push(Arena *arena, Numbers *numbers, size_t value) {
    VEC_PUSH(arena, numbers, (uint32_t)value);
}

void numbers_append(Arena *arena, Numbers *numbers, const uint32_t *values, size_t count) {
    if (count > 0) {
        VEC_RESERVE(arena, numbers, count);
        memcpy(numbers->items + numbers->count, values, count * sizeof *values);
        numbers->count += count;
    }
}

Numbers numbers_zeroed(Arena *arena, size_t count) {
    return (Numbers){ARENA_ARRAY(arena, uint32_t, count), count, count};
}

static int compare_numbers(const void *left, const void *right) {
    uint32_t first = *(const uint32_t *)left;
    uint32_t second = *(const uint32_t *)right;
    return (first > second) - (first < second);
}

void numbers_sort(Numbers *numbers) {
    if (numbers->count > 1) {
        qsort(numbers->items, numbers->count, sizeof *numbers->items, compare_numbers);
    }
}

void numbers_sort_unique(Numbers *numbers) {
    numbers_sort(numbers);
    size_t count = 0;
    for (size_t i = 0; i < numbers->count; i++) {
        if (count == 0 || numbers->items[i] != numbers->items[count - 1]) {
            numbers->items[count++] = numbers->items[i];
        }
    }
    numbers->count = count;
}

uint32_t numbers_largest(Numbers numbers) {
    uint32_t max = 0;
    for (size_t i = 0; i < numbers.count; i++) {
        max = MAX_OF(numbers.items[i], max);
    }
    return max;
}

bool numbers_equal(Numbers left, Numbers right) {
    return left.count == right.count &&
           (left.count == 0 ||
            memcmp(left.items, right.items, left.count * sizeof *left.items) == 0);
}

size_t numbers_floor_index(Numbers rising, uint32_t value) {
    size_t low = 0;
    size_t high = rising.count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (rising.items[middle] <= value) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

bool numbers_rising_have(Numbers rising, uint32_t value) {
    return rising.count > 0 && rising.items[numbers_floor_index(rising, value)] == value;
}

static int compare_strings(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

void strings_sort(Strings *strings) {
    if (strings->count > 1) {
        qsort(strings->items, strings->count, sizeof *strings->items, compare_strings);
    }
}
