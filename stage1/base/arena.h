// Memory with one lifetime: everything in an arena is freed together.
#ifndef PARSUNA_BASE_ARENA_H
#define PARSUNA_BASE_ARENA_H

#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

// A zeroed Arena is empty and ready for use.
typedef struct Arena {
    ArenaBlock *blocks;
    char *cursor;
    size_t room;       // Bytes left at the cursor.
    size_t total_size; // Bytes taken from the system, for passes that bound their memory.
} Arena;

// Returns zeroed memory for `count` items, never NULL: without memory the program exits with 2.
void *arena_alloc(Arena *arena, size_t count, size_t item_size);
void *arena_copy(Arena *arena, const void *items, size_t count, size_t item_size);

// Frees all that the arena holds, and leaves it empty.
void arena_free(Arena *arena);

#define ARENA_NEW(arena, Type) ((Type *)arena_alloc((arena), 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_alloc((arena), (count), sizeof(Type)))

#endif
