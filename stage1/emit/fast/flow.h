// What can come next in each state of the parser, whatever the stack holds.
#ifndef PARSUNA_EMIT_FAST_FLOW_H
#define PARSUNA_EMIT_FAST_FLOW_H

#include "base/bitset.h"
#include "parser/tables.h"

typedef struct Flow {
    Bitset resting;  // The states in which the parser can be just after a token: not all that it
                     // starts in.
    Bitset *returns; // By state: the frames that can be on top of the stack.
    Bitset *tokens;  // By state: the kinds that can be taken next, here or after returns.
} Flow;

Flow flow_analyze(Arena *arena, const Tables *tables);

#endif
