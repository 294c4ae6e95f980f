// A partition of the numbers below a bound into blocks, which is refined step by step.
#ifndef PARSUNA_LEXER_DFA_PARTITION_H
#define PARSUNA_LEXER_DFA_PARTITION_H

#include "base/vec.h"

// A stretch of Partition.members. Its marked members come first.
typedef struct Block {
    uint32_t start, size, marked;
} Block;

typedef struct Partition {
    Arena *arena;
    VEC(Block) blocks;
    Numbers members;
    Numbers position, block; // By member.
    Numbers touched;         // The blocks with a marked member.
} Partition;

// All in one block.
Partition partition_new(Arena *arena, size_t count);

// Parts the chosen members of each block from its others, in time proportional to their number.
// The smaller part becomes a new block, after all others. No member may be chosen twice.
void partition_refine(Partition *partition, Numbers chosen);

// A view that lasts until the next refinement.
Numbers partition_members(const Partition *partition, size_t block);

#endif
