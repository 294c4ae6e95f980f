// The words of the subset of C that the engine is written in. doc/engine.md describes the subset.
// Other targets have their own spelling of each, and never see this file.
#ifndef PSN_ENGINE_SUBSET_H_INCLUDED
#define PSN_ENGINE_SUBSET_H_INCLUDED

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

// Marks a function of the host that may need memory.
#define ALLOCATES

// Adding 0 gives a constant the type of a number.
#define LEAST(one, other) ((one) < (other) ? (one) + 0U : (other) + 0U)
#define GREATEST(one, other) ((one) > (other) ? (one) + 0U : (other) + 0U)

typedef struct Heap Heap;

// Without memory an array stays as it is, and its heap stops the parser.
#define ARRAY_OF(Type)                                                                             \
    struct {                                                                                       \
        Type *items;                                                                               \
        uint32_t count, capacity;                                                                  \
        Heap *heap;                                                                                \
    }

typedef ARRAY_OF(uint32_t) Numbers;
typedef ARRAY_OF(const char *) Strings;

// `items` is the address of the array's pointer, whatever its type.
static bool heap_grow(Heap *heap, void *items, uint32_t *capacity, uint64_t needed, size_t size);

#define HAS_ROOM(array, extra)                                                                     \
    ((array).capacity - (array).count >= (extra) ||                                                \
     heap_grow((array).heap, &(array).items, &(array).capacity, (uint64_t)(array).count + (extra), \
               sizeof *(array).items))

#define RESERVE(array, extra) ((void)HAS_ROOM(array, extra))
#define PUSH(array, item)                                                                          \
    (HAS_ROOM(array, 1) ? (void)((array).items[(array).count] = (item), (array).count++) : (void)0)

#define LAST(array) ((array).items[(array).count - 1])
#define DROP_LAST(array) ((void)(array).count--)
#define CLEAR(array) ((void)((array).count = 0))

// Neither may be asked for more items than there are.
#define TRUNCATE(array, kept) ((void)((array).count = (kept)))
#define REMOVE_FIRST(array, removed)                                                               \
    ((removed) > 0 ? (void)memmove((array).items, (array).items + (removed),                       \
                                   ((array).count -= (removed)) * sizeof *(array).items)           \
                   : (void)0)

#endif
