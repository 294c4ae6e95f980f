// Moves as the ready-made events and frames that runtime/c/fast/packed/ runs.
#ifndef PARSUNA_EMIT_FAST_PACKED_MOVES_H
#define PARSUNA_EMIT_FAST_PACKED_MOVES_H

#include "base/value.h"
#include "parser/tables.h"

// As in packed/tables.h.in.
typedef enum EntryForm {
    ENTRY_ANY_MOVE,
    ENTRY_TAKE,
    ENTRY_WRAP_AND_TAKE,
    ENTRY_RETURN,
    ENTRY_RETURN_LEFT,
    ENTRY_LOOKAHEAD,
    ENTRY_TRIAL,
    ENTRY_GAP,
    ENTRY_FORMS,
} EntryForm;

// A move of the tables, or several for one token. Its lists are shared, and never changed.
typedef struct PackedMove {
    MoveType type; // MOVE_FAIL if it cannot be packed.
    uint32_t next, cut;
    Numbers steps; // Indexes in the tables of steps.
    Numbers frames;
} PackedMove;

typedef VEC(PackedMove) PackedMoves;

// With the numbers that they have there.
PackedMoves packed_moves_of_tables(Arena *arena, const Tables *tables);

// A wrap can only come first, and not in a return.
bool packed_move_is_possible(const Tables *tables, const PackedMove *move);

EntryForm packed_move_form(const Tables *tables, const PackedMove *move);

// Sets the values that packed/tables.h.in uses for moves.
void packed_moves_describe(Value *values, const Tables *tables, PackedMoves moves);

// packed_entries.c: sets those for entries, if a table of them is small enough. Returns the
// moves to describe: those that the entries stand for, or else the same.
PackedMoves packed_entries_describe(Value *values, const Tables *tables, PackedMoves moves);

#endif
