// Arrays that grow, and overlays on them. Without memory they stay as they are, and the parser
// stops.
#ifndef PSN_MEMORY_H_INCLUDED
#define PSN_MEMORY_H_INCLUDED

#include "state.h"

enum {
    FIRST_CAPACITY = 16
};

#define RESERVE(parser, array, extra)                                                              \
    ((array).capacity - (array).count >= (extra) ||                                                \
     grow_array((parser), &(array).items, &(array).capacity, (array).count + (extra),              \
                sizeof *(array).items))

#define PUSH(parser, array, item)                                                                  \
    (RESERVE(parser, array, 1) ? (void)((array).items[(array).count++] = (item)) : (void)0)

#define RELEASE(parser, array)                                                                     \
    release_memory((parser), (array).items, (array).capacity * sizeof *(array).items)

// Takes away the first items, of which there must be at least one.
#define REMOVE_FIRST(array, removed)                                                               \
    ((array).count -= (removed), (void)memmove((array).items, (array).items + (removed),           \
                                               (array).count * sizeof *(array).items))

static void *allocate_from_heap(void *context, void *memory, size_t old_size, size_t new_size) {
    (void)context;
    (void)old_size;
    if (new_size == 0) {
        free(memory);
        return NULL;
    }
    return realloc(memory, new_size);
}

static void release_memory(const psn_Parser *parser, void *memory, size_t size) {
    if (memory) {
        parser->options.allocate(parser->options.allocate_context, memory, size, 0);
    }
}

// `items` is the address of the array's pointer, whatever its type.
static bool grow_array(psn_Parser *parser, void *items, size_t *capacity, size_t needed,
                       size_t item_size) {
    size_t grown = *capacity ? *capacity * 2 : (size_t)FIRST_CAPACITY;
    grown = grown < needed ? needed : grown;
    void *memory = NULL;
    if (grown <= SIZE_MAX / 2 / item_size) {
        memcpy(&memory, items, sizeof memory);
        memory = parser->options.allocate(parser->options.allocate_context, memory,
                                          *capacity * item_size, grown * item_size);
    }
    if (!memory) {
        stop(parser, PSN_STATUS_NO_MEMORY);
        return false;
    }
    memcpy(items, &memory, sizeof memory);
    *capacity = grown;
    return true;
}

// Appends values[from] up to values[to].
static inline void append_numbers(psn_Parser *parser, Numbers *numbers, const uint32_t *values,
                                  size_t from, size_t to) {
    if (RESERVE(parser, *numbers, to - from)) {
        for (size_t i = from; i < to; i++) {
            numbers->items[numbers->count++] = values[i];
        }
    }
}

static void overlay_reset(Overlay *overlay, const Numbers *real) {
    overlay->base = real->count;
    overlay->own.count = 0;
}

static void overlay_copy(psn_Parser *parser, Overlay *copy, const Overlay *overlay) {
    copy->base = overlay->base;
    copy->own.count = 0;
    append_numbers(parser, &copy->own, overlay->own.items, 0, overlay->own.count);
}

static size_t overlay_depth(const Overlay *overlay) {
    return overlay->base + overlay->own.count;
}

// An empty stack gives 0, which is the default mode.
static uint32_t overlay_top(const Overlay *overlay, const Numbers *real) {
    if (overlay->own.count > 0) {
        return overlay->own.items[overlay->own.count - 1];
    }
    return overlay->base > 0 ? real->items[overlay->base - 1] : 0;
}

static void overlay_pop(Overlay *overlay) {
    if (overlay->own.count > 0) {
        overlay->own.count--;
    } else if (overlay->base > 0) {
        overlay->base--;
    }
}

#endif
