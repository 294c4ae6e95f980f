// A fused move as statements.
#include "emit/fast/coder.h"

typedef struct Move {
    Coder *coder;
    FusedMove fused;
    uint32_t kind;
    Strings statements;
} Move;

static void add(Move *move, const char *statement) {
    VEC_PUSH(move->coder->arena, &move->statements, statement);
}

static void add_step(Move *move, size_t index) {
    static const char *const words[] = {
        [STEP_ENTER] = "ENTER", [STEP_ENTER_LEFT] = "ENTER_LEFT", [STEP_TOKEN] = "TOKEN",
        [STEP_EXIT] = "EXIT",   [STEP_EXIT_LEFT] = "EXIT_LEFT",   [STEP_WRAP] = "WRAP",
    };
    const Tables *tables = move->coder->tables;
    uint32_t step = move->fused.steps.items[index];
    uint32_t tag = tables->step_tag.items[step];
    Text text = {.arena = move->coder->arena};
    text_add_format(&text, "%s(", words[tag]);
    if (tables->step_kind.items[step] != 0) {
        text_add_format(&text, "%u", tables->step_kind.items[step]);
    } else if (tag == STEP_TOKEN) {
        text_add(&text, "kind");
    } else {
        text_add_format(&text, "%u", tables->step_rule.items[step]);
    }
    text_add_format(&text, ", %u)", tables->step_label.items[step]);
    add(move, text_string(&text));
}

static void add_mode_actions(Move *move) {
    const Tables *tables = move->coder->tables;
    Arena *arena = move->coder->arena;
    if (tables->token_pops.items[move->kind] > 0 && tables_have_modes(tables)) {
        add(move, string_format(arena, "POP_MODES(%u)", tables->token_pops.items[move->kind]));
    }
    const uint32_t *pushes = tables->token_pushes.items;
    for (uint32_t i = pushes[move->kind]; i < pushes[move->kind + 1]; i++) {
        add(move, string_format(arena, "PUSH_MODE(%u)", tables->pushed_modes.items[i]));
    }
}

static size_t token_index(const Move *move) {
    size_t index = 0;
    while (move->coder->tables->step_tag.items[move->fused.steps.items[index]] != STEP_TOKEN) {
        index++;
    }
    return index;
}

// Moves into the same rules end with the same Enters and frames. These take turns, counted back
// from the token, so that such moves have the longest ending in common.
static void add_descent(Move *move, size_t first_step) {
    Numbers frames = move->fused.frames;
    size_t token = token_index(move);
    size_t step_count = token - first_step;
    for (size_t left = step_count > frames.count ? step_count : frames.count; left > 0; left--) {
        if (left <= frames.count) {
            uint32_t frame = frames.items[frames.count - left];
            add(move, string_format(move->coder->arena, "PUSH_FRAME(%u)", frame));
        }
        if (left <= step_count) {
            add_step(move, token - left);
        }
    }
    for (size_t index = token; index < move->fused.steps.count; index++) {
        add_step(move, index);
    }
}

// Only a return can leave a rule that was entered before the move, and that is its last step.
static bool leaves_left_rule(const Move *move) {
    Numbers steps = move->fused.steps;
    return move->fused.end == FUSED_RETURN && steps.count > 0 &&
           move->coder->tables->step_tag.items[VEC_LAST(&steps)] == STEP_EXIT_LEFT;
}

static const char *move_statement(Move *move, const Block *from) {
    Coder *coder = move->coder;
    size_t before_skips = tables_place_of_skips(coder->tables, move->fused.steps);
    if (leaves_left_rule(move)) {
        add(move, "CHECK_EXIT_LEFT()");
    }
    for (size_t index = 0; index < before_skips; index++) {
        add_step(move, index);
    }
    Block next = {.type = BLOCK_RETURN, .stage = from->stage, .state = from->state};
    if (move->fused.end == FUSED_TAKE) {
        if (from->stage == STAGE_SKIPS_HELD) {
            add(move, "SKIPS()");
        }
        add_mode_actions(move);
        add_descent(move, before_skips);
        next = (Block){.type = BLOCK_STATE, .state = move->fused.next};
    }
    add(move, coder_jump(coder, next));
    return tails_add(&coder->tails, move->statements, coder->style.shares_code ? 0 : from->state);
}

const char *coder_follow(Coder *coder, const Block *from, FusedMove fused, uint32_t kind) {
    if (fused.end == FUSED_UNUSUAL) {
        return CODE_UNUSUAL;
    }
    if (fused.end == FUSED_LOOKAHEAD) {
        return coder_jump(coder,
                          (Block){BLOCK_LOOKAHEAD, from->stage, from->state, kind, fused, NULL});
    }
    StateCode *result = &coder->result;
    result->most_steps =
        fused.steps.count > result->most_steps ? fused.steps.count : result->most_steps;
    result->most_frames =
        fused.frames.count > result->most_frames ? fused.frames.count : result->most_frames;
    Move move = {coder, fused, kind, {0}};
    return move_statement(&move, from);
}
