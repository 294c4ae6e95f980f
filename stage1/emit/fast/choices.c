// The blocks that branch on a token or a frame.
#include "emit/fast/coder.h"

// The statement for each choice in a row, as far as it is the same for all its tokens.
typedef struct KnownChoice {
    uint32_t choice;
    const char *statement;
} KnownChoice;

typedef VEC(KnownChoice) KnownChoices;

// A plain move for a token with no mode action is the same whatever the token.
static bool ignores_kind(const Tables *tables, uint32_t choice, uint32_t kind) {
    return choice % CHOICE_TYPES == CHOICE_MOVE &&
           tables->move_type.items[choice / CHOICE_TYPES] != MOVE_JUMP &&
           !(tables->token_flags.items[kind] & FLAG_MODAL);
}

static const char *follow_choice(Coder *coder, const Block *block, KnownChoices *known,
                                 uint32_t choice, uint32_t kind) {
    bool is_reusable = block->type == BLOCK_LOOKAHEAD || ignores_kind(coder->tables, choice, kind);
    for (size_t i = 0; is_reusable && i < known->count; i++) {
        if (known->items[i].choice == choice) {
            return known->items[i].statement;
        }
    }
    FusedMove fused = block->fused;
    fused.has_peeked = block->type == BLOCK_LOOKAHEAD;
    fused = fused_move_extend(coder->arena, coder->tables, fused, choice, kind);
    const char *statement = coder_follow(coder, block, fused, kind);
    if (is_reusable) {
        VEC_PUSH(coder->arena, known, (KnownChoice){choice, statement});
    }
    return statement;
}

// Whether a state that this one returns to takes a token that is an error here.
static bool refuses_what_follows(const Coder *coder, uint32_t state) {
    Bitset kinds = bitset_clone(coder->arena, coder->flow->tokens[state]);
    bool has_grown = false;
    BITSET_EACH(frame, coder->flow->returns[state]) {
        has_grown |= bitset_unite(kinds, coder->flow->tokens[frame]);
    }
    return has_grown;
}

// A token that no state would take may go the way of a return, and be found out later. That spares
// tests in a state that returns on many tokens.
static const char *default_statement(Coder *coder, const Block *block, KnownChoices known) {
    for (size_t i = 0; i < known.count; i++) {
        uint32_t move = known.items[i].choice / CHOICE_TYPES;
        if (coder->tables->move_type.items[move] == MOVE_RETURN &&
            !refuses_what_follows(coder, block->state)) {
            return known.items[i].statement;
        }
    }
    return CODE_UNUSUAL;
}

bool coder_has_skips_first(const Coder *coder, uint32_t state) {
    BITSET_EACH(kind, coder->flow->tokens[state]) {
        FusedMove fused = fused_move_from(coder->arena, coder->tables, state, kind);
        if (fused.end != FUSED_UNUSUAL &&
            (fused.end != FUSED_TAKE || tables_place_of_skips(coder->tables, fused.steps) > 0)) {
            return false;
        }
    }
    return true;
}

void coder_write_choice(Coder *coder, const Block *block) {
    if (block->stage == STAGE_SKIPS_HELD && coder_has_skips_first(coder, block->state)) {
        Block written = {.type = BLOCK_CHOICE, .stage = STAGE_SKIPS_WRITTEN, .state = block->state};
        code_line(&coder->code, "SKIPS() %s", coder_jump(coder, written));
        return;
    }
    KnownChoices known = {0};
    Branches branches = {0};
    BITSET_EACH(kind, coder->flow->tokens[block->state]) {
        uint32_t choice = tables_choice(coder->tables, block->state, kind);
        if (kind != 0) {
            branches_add(coder->arena, &branches, kind,
                         follow_choice(coder, block, &known, choice, kind));
        }
    }
    const char *otherwise = default_statement(coder, block, known);
    branches_remove(&branches, otherwise);
    code_switch(&coder->code, "kind", branches, otherwise);
}

void coder_write_lookahead(Coder *coder, const Block *block) {
    KnownChoices known = {0};
    Branches branches = {0};
    for (uint32_t kind = 1; kind < coder->tables->token_count; kind++) {
        uint32_t choice = tables_choice(coder->tables, block->fused.next, kind);
        branches_add(coder->arena, &branches, kind,
                     follow_choice(coder, block, &known, choice, block->kind));
    }
    code_line(&coder->code, block->fused.has_peeked ? "PEEK_NEXT()" : "PEEK_FIRST()");
    const char *otherwise = branches_take_largest(&branches);
    code_switch(&coder->code, "peek.kind", branches, otherwise);
}

// With an empty stack there is only the end of input to take, which is the engine's job.
void coder_write_return(Coder *coder, const Block *block) {
    BlockType type = block->stage == STAGE_UNSCANNED ? BLOCK_STATE : BLOCK_CHOICE;
    Branches branches = {0};
    BITSET_EACH(frame, coder->flow->returns[block->state]) {
        Block next = {.type = type, .stage = block->stage, .state = frame};
        branches_add(coder->arena, &branches, frame, coder_jump(coder, next));
    }
    code_switch(&coder->code, type == BLOCK_STATE ? "POP_STATE()" : "POP_FRAME()", branches,
                CODE_UNUSUAL);
}
