// Growable arrays in an arena. A zeroed vector is empty and ready for use.
#ifndef PARSUNA_BASE_VEC_H
#define PARSUNA_BASE_VEC_H

#include <stdbool.h>
#include <stdint.h>

#include "base/arena.h"

#define VEC(Type)                                                                                  \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

typedef VEC(uint32_t) Numbers;
typedef VEC(const char *) Strings;

// Makes room for `extra` more items, which may move the ones that are there.
#define VEC_RESERVE(arena, vec, extra)                                                             \
    ((vec)->items = vec_grow((arena), (vec)->items, (vec)->count, &(vec)->capacity, (extra),       \
                             sizeof *(vec)->items))

// The item must not itself change the vector.
#define VEC_PUSH(arena, vec, ...)                                                                  \
    (VEC_RESERVE(arena, vec, 1), (vec)->items[(vec)->count] = (__VA_ARGS__), (void)(vec)->count++)

#define VEC_LAST(vec) ((vec)->items[(vec)->count - 1])
#define VEC_POP(vec) ((vec)->items[--(vec)->count])
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

// An argument may be evaluated twice.
#define MIN_OF(first, second) ((first) < (second) ? (first) : (second))
#define MAX_OF(first, second) ((first) > (second) ? (first) : (second))

void *vec_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t extra,
               size_t item_size);

void numbers_push(Arena *arena, Numbers *numbers, size_t value);
void numbers_append(Arena *arena, Numbers *numbers, const uint32_t *values, size_t count);
Numbers numbers_zeroed(Arena *arena, size_t count);
void numbers_sort(Numbers *numbers);
void numbers_sort_unique(Numbers *numbers);
uint32_t numbers_largest(Numbers numbers); // 0 if there are none.
bool numbers_equal(Numbers left, Numbers right);

// By their bytes.
void strings_sort(Strings *strings);

// Among rising numbers, the index of the last that is at most `value`; 0 if there is none.
size_t numbers_floor_index(Numbers rising, uint32_t value);
bool numbers_rising_have(Numbers rising, uint32_t value);

#endif
