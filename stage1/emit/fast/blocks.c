#include "emit/fast/coder.h"

enum {
    BYTES_PER_TAIL = 16 // About what one adds to the code.
};

static Numbers key_of(const Coder *coder, const Block *block) {
    bool is_shared = block->type == BLOCK_RETURN && coder->style.shares_code;
    const FusedMove *fused = &block->fused;
    uint32_t fields[] = {block->type, block->stage,      is_shared ? 0 : block->state, block->kind,
                         fused->next, fused->has_peeked, (uint32_t)fused->steps.count};
    Numbers key = {0};
    numbers_append(coder->arena, &key, fields, COUNT_OF(fields));
    numbers_append(coder->arena, &key, fused->steps.items, fused->steps.count);
    numbers_append(coder->arena, &key, fused->frames.items, fused->frames.count);
    if (is_shared) {
        BITSET_EACH(frame, coder->flow->returns[block->state]) {
            numbers_push(coder->arena, &key, frame);
        }
    }
    return key;
}

static const char *label_of(Arena *arena, const Block *block, uint32_t number) {
    if (block->type == BLOCK_STATE) {
        return string_format(arena, "s%u", block->state);
    }
    if (block->type == BLOCK_CHOICE) {
        return string_format(arena, block->stage == STAGE_SKIPS_HELD ? "c%u" : "w%u", block->state);
    }
    return string_format(arena, block->type == BLOCK_LOOKAHEAD ? "k%u" : "r%u", number);
}

const char *coder_jump(Coder *coder, Block block) {
    bool is_new = false;
    uint32_t number = interner_add_numbers(&coder->block_keys, key_of(coder, &block), &is_new);
    if (is_new) {
        block.label = label_of(coder->arena, &block, number);
        VEC_PUSH(coder->arena, &coder->blocks, block);
    }
    return code_goto(coder->arena, coder->blocks.items[number].label);
}

static void write_entry(Coder *coder) {
    Branches branches = {0};
    BITSET_EACH(state, coder->flow->resting) {
        const char *jump = coder_jump(coder, (Block){.type = BLOCK_STATE, .state = state});
        branches_add(coder->arena, &branches, state, jump);
    }
    code_switch(&coder->code, "state", branches, CODE_UNUSUAL);
}

static void write_block(Coder *coder, Block block) {
    code_label(&coder->code, block.label);
    switch (block.type) {
    case BLOCK_STATE:
        coder_write_state(coder, block.state);
        break;
    case BLOCK_CHOICE:
        coder_write_choice(coder, &block);
        break;
    case BLOCK_LOOKAHEAD:
        coder_write_lookahead(coder, &block);
        break;
    case BLOCK_RETURN:
        coder_write_return(coder, &block);
        break;
    }
}

StateCode coder_write(Scanners *scanners, const Flow *flow, CodingStyle style) {
    Arena *arena = scanners->steps.arena;
    Coder coder = {.arena = arena,
                   .tables = scanners->steps.tables,
                   .flow = flow,
                   .scanners = scanners,
                   .style = style,
                   .block_keys = {.arena = arena},
                   .tails = tails_new(arena),
                   .code = {.arena = arena}};
    write_entry(&coder);
    for (size_t i = 0; i < coder.blocks.count; i++) {
        write_block(&coder, coder.blocks.items[i]);
        if (coder.code.length + coder.tails.tails.count * BYTES_PER_TAIL > style.most_bytes) {
            return (StateCode){0};
        }
    }
    tails_write(&coder.code, &coder.tails);
    coder.result.text = text_string(&coder.code);
    return coder.result;
}
