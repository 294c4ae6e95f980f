#include "base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIRST_BLOCK_SIZE = 4 * 1024, // Many arenas are scratch that is used for a moment.
    BLOCK_SIZE = 64 * 1024,
    LARGEST_SHARED_ITEM = BLOCK_SIZE / 4,
    ALIGNMENT = alignof(max_align_t),
};

// AddressSanitizer sees only the ends of blocks, so there each item gets a block of its own.
#ifdef __SANITIZE_ADDRESS__
#define SHARES_BLOCKS 0
#else
#define SHARES_BLOCKS 1
#endif

struct ArenaBlock {
    ArenaBlock *previous;
    max_align_t contents[];
};

static _Noreturn void out_of_memory(void) {
    fputs("parsuna: error: out of memory\n", stderr);
    exit(2);
}

static char *add_block(Arena *arena, size_t size) {
    ArenaBlock *block = calloc(1, sizeof(ArenaBlock) + size);
    if (!block) {
        out_of_memory();
    }
    block->previous = arena->blocks;
    arena->blocks = block;
    arena->total_size += size;
    return (char *)block->contents;
}

void *arena_alloc(Arena *arena, size_t count, size_t item_size) {
    if (item_size != 0 && count > SIZE_MAX / 2 / item_size) {
        out_of_memory();
    }
    size_t size = (count * item_size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (!SHARES_BLOCKS || size > LARGEST_SHARED_ITEM) {
        return add_block(arena, count * item_size);
    }
    if (size > arena->room || !arena->cursor) {
        arena->room = !arena->cursor && size <= FIRST_BLOCK_SIZE ? FIRST_BLOCK_SIZE : BLOCK_SIZE;
        arena->cursor = add_block(arena, arena->room);
    }
    char *memory = arena->cursor;
    arena->cursor += size;
    arena->room -= size;
    return memory;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t item_size) {
    void *copy = arena_alloc(arena, count, item_size);
    if (count > 0) {
        memcpy(copy, items, count * item_size);
    }
    return copy;
}

void arena_free(Arena *arena) {
    while (arena->blocks) {
        ArenaBlock *previous = arena->blocks->previous;
        free(arena->blocks);
        arena->blocks = previous;
    }
    *arena = (Arena){0};
}
