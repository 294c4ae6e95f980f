#include "lexer/dfa/partition.h"

static void place(Partition *partition, uint32_t member, uint32_t position) {
    partition->members.items[position] = member;
    partition->position.items[member] = position;
}

Partition partition_new(Arena *arena, size_t count) {
    Partition partition = {.arena = arena,
                           .members = numbers_zeroed(arena, count),
                           .position = numbers_zeroed(arena, count),
                           .block = numbers_zeroed(arena, count)};
    for (uint32_t member = 0; member < count; member++) {
        place(&partition, member, member);
    }
    VEC_PUSH(arena, &partition.blocks, (Block){.size = (uint32_t)count});
    return partition;
}

static void mark(Partition *partition, uint32_t member) {
    uint32_t number = partition->block.items[member];
    Block *block = &partition->blocks.items[number];
    if (block->marked == 0) {
        numbers_push(partition->arena, &partition->touched, number);
    }
    uint32_t first_unmarked = block->start + block->marked++;
    place(partition, partition->members.items[first_unmarked], partition->position.items[member]);
    place(partition, member, first_unmarked);
}

static void add_block(Partition *partition, Block block) {
    for (uint32_t i = block.start; i < block.start + block.size; i++) {
        partition->block.items[partition->members.items[i]] = (uint32_t)partition->blocks.count;
    }
    VEC_PUSH(partition->arena, &partition->blocks, block);
}

void partition_refine(Partition *partition, Numbers chosen) {
    for (size_t i = 0; i < chosen.count; i++) {
        mark(partition, chosen.items[i]);
    }
    while (partition->touched.count > 0) {
        Block *block = &partition->blocks.items[VEC_POP(&partition->touched)];
        Block marked = {block->start, block->marked, 0};
        Block rest = {block->start + block->marked, block->size - block->marked, 0};
        Block smaller = marked.size < rest.size ? marked : rest;
        *block = marked.size < rest.size ? rest : marked;
        if (smaller.size > 0) {
            add_block(partition, smaller);
        }
    }
}

Numbers partition_members(const Partition *partition, size_t block) {
    Block stretch = partition->blocks.items[block];
    return (Numbers){partition->members.items + stretch.start, stretch.size, stretch.size};
}
