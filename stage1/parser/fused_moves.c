#include "parser/fused_moves.h"

enum {
    MOST_MOVES = 32
};

static FusedMove with_move(Arena *arena, const Tables *tables, FusedMove fused, uint32_t move) {
    FusedMove longer = {.next = tables->move_next.items[move]};
    numbers_append(arena, &longer.steps, fused.steps.items, fused.steps.count);
    for (uint32_t step = tables->move_steps.items[move]; step < tables->move_steps.items[move + 1];
         step++) {
        numbers_push(arena, &longer.steps, step);
    }
    numbers_append(arena, &longer.frames, fused.frames.items, fused.frames.count);
    for (uint32_t i = tables->move_frames.items[move]; i < tables->move_frames.items[move + 1];
         i++) {
        numbers_push(arena, &longer.frames, tables->frames.items[i]);
    }
    return longer;
}

// A wrap cannot be undone, so a fused move with one must take the token.
static FusedMove ended(const Tables *tables, FusedMove fused, FusedEnd end) {
    fused.end = end;
    for (size_t i = 0; end != FUSED_TAKE && i < fused.steps.count; i++) {
        if (tables->step_tag.items[fused.steps.items[i]] == STEP_WRAP) {
            fused.end = FUSED_UNUSUAL;
        }
    }
    return fused;
}

FusedMove fused_move_extend(Arena *arena, const Tables *tables, FusedMove fused, uint32_t choice,
                            uint32_t kind) {
    for (size_t moves = 0; moves < MOST_MOVES && choice % CHOICE_TYPES <= CHOICE_LOOKAHEAD;
         moves++) {
        uint32_t index = choice / CHOICE_TYPES;
        if (choice % CHOICE_TYPES == CHOICE_LOOKAHEAD) {
            fused.end = FUSED_LOOKAHEAD;
            fused.next = index;
            return fused;
        }
        MoveType type = (MoveType)tables->move_type.items[index];
        bool cuts = tables->move_cut.items[index] != CUT_NONE && tables->trial_move.count > 0;
        if (type == MOVE_FAIL || cuts) {
            break;
        }
        fused = with_move(arena, tables, fused, index);
        if (type == MOVE_TAKE || (type == MOVE_RETURN && fused.frames.count == 0)) {
            return ended(tables, fused, type == MOVE_TAKE ? FUSED_TAKE : FUSED_RETURN);
        }
        choice =
            tables_choice(tables, type == MOVE_JUMP ? fused.next : VEC_POP(&fused.frames), kind);
    }
    return (FusedMove){.end = FUSED_UNUSUAL};
}

FusedMove fused_move_from(Arena *arena, const Tables *tables, uint32_t state, uint32_t kind) {
    return fused_move_extend(arena, tables, (FusedMove){0}, tables_choice(tables, state, kind),
                             kind);
}
