#include "base/worklist.h"

Worklist worklist_new(Arena *arena, size_t capacity) {
    return (Worklist){.arena = arena, .waiting = bitset_new(arena, capacity)};
}

void worklist_add(Worklist *worklist, size_t number) {
    if (bitset_insert(worklist->waiting, number)) {
        numbers_push(worklist->arena, &worklist->queue, number);
    }
}

void worklist_add_all(Worklist *worklist, Numbers numbers) {
    for (size_t i = 0; i < numbers.count; i++) {
        worklist_add(worklist, numbers.items[i]);
    }
}

bool worklist_is_empty(const Worklist *worklist) {
    return worklist->taken == worklist->queue.count;
}

uint32_t worklist_take(Worklist *worklist) {
    uint32_t number = worklist->queue.items[worklist->taken++];
    bitset_remove(worklist->waiting, number);
    return number;
}
