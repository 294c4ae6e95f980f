// Several moves for one token, joined into one, so that no code has an effect before it is sure.
#ifndef PARSUNA_PARSER_FUSED_MOVES_H
#define PARSUNA_PARSER_FUSED_MOVES_H

#include <stdbool.h>

#include "parser/tables.h"

typedef enum FusedEnd {
    FUSED_UNUSUAL,   // An error, a cut, or something else that has no code.
    FUSED_TAKE,      // The parser goes on in the state `next`.
    FUSED_RETURN,    // It pops a frame that was there before the fused move.
    FUSED_LOOKAHEAD, // The lookahead state `next` chooses how it goes on.
} FusedEnd;

// A zeroed fused move is where each begins. Its lists are shared, and never changed.
typedef struct FusedMove {
    FusedEnd end;
    uint32_t next;
    Numbers steps; // Indexes in the tables of steps.
    Numbers frames;
    bool has_peeked; // Since its latest move.
} FusedMove;

// Goes on with a choice, and then as far as the token alone decides.
FusedMove fused_move_extend(Arena *arena, const Tables *tables, FusedMove fused, uint32_t choice,
                            uint32_t kind);

// The fused move that begins in a state.
FusedMove fused_move_from(Arena *arena, const Tables *tables, uint32_t state, uint32_t kind);

#endif
