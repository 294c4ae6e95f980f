// Memory, from the allocator of the options. Without it an array stays as it is, and the parser
// stops.
#ifndef PSN_HOST_SUPPORT_H_INCLUDED
#define PSN_HOST_SUPPORT_H_INCLUDED

#include <stdlib.h>

#include "../../engine/host.h"
#include "../include/options.h"
// @if interpreter
#include "../include/interpreter.h"
// @end

typedef psn_Tables Tables;
typedef ARRAY_OF(char) Chars;

enum {
    FIRST_CAPACITY = 16
};

struct Heap {
    psn_AllocFn allocate;
    void *context;
    uint32_t *status; // The parser's.
};

#define RELEASE(heap, array)                                                                       \
    heap_release((heap), (array).items, (array).capacity * sizeof *(array).items)

static void *allocate_from_libc(void *context, void *memory, size_t old_size, size_t new_size) {
    (void)context;
    (void)old_size;
    if (new_size == 0) {
        free(memory);
        return NULL;
    }
    return realloc(memory, new_size);
}

static void heap_release(const Heap *heap, void *memory, size_t size) {
    if (memory) {
        heap->allocate(heap->context, memory, size, 0);
    }
}

static bool heap_grow(Heap *heap, void *items, uint32_t *capacity, uint64_t needed, size_t size) {
    uint64_t doubled = LEAST(GREATEST((uint64_t)*capacity * 2, FIRST_CAPACITY), UINT32_MAX);
    uint64_t grown = GREATEST(doubled, needed);
    void *memory = NULL;
    if (grown <= UINT32_MAX && grown <= SIZE_MAX / 2 / size) {
        memcpy(&memory, items, sizeof memory);
        memory = heap->allocate(heap->context, memory, *capacity * size, (size_t)grown * size);
    }
    if (!memory) {
        *heap->status = *heap->status == STATUS_OK ? (uint32_t)STATUS_NO_MEMORY : *heap->status;
        return false;
    }
    memcpy(items, &memory, sizeof memory);
    *capacity = (uint32_t)grown;
    return true;
}

static bool append_chars(Chars *chars, const char *text, size_t length) {
    if (length == 0 || !HAS_ROOM(*chars, length)) {
        return length == 0;
    }
    memcpy(chars->items + chars->count, text, length);
    chars->count += (uint32_t)length;
    return true;
}

#endif
