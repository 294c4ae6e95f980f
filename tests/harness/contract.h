// Checks events as they come: spans tile the input, positions are right, and rules balance.
// Include the parser's header first. tests/oracle/contract.py checks more, but a fuzzer needs C.
#ifndef HARNESS_CONTRACT_H
#define HARNESS_CONTRACT_H

#include <string.h>

#include "expect.h"

typedef struct {
    const char *input;
    size_t length;
    psn_Pos here; // The end of the latest Token or Garbage.
    int *open_rules;
    size_t depth, error_count;
} Contract;

// By decoding, where the engine goes by ranges of bytes. A byte that is not UTF-8 stands alone.
static inline size_t contract_codepoint_size(const unsigned char *text, size_t length) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    size_t size = (size_t)1 + (text[0] >= 0xC0) + (text[0] >= 0xE0) + (text[0] >= 0xF0);
    uint32_t value = text[0] & (0xFFU >> size);
    for (size_t i = 1; i < size; i++) {
        if (i == length || text[i] >> 6 != 2) {
            return 1;
        }
        value = value << 6 | (text[i] & 0x3FU);
    }
    bool is_scalar = value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF);
    return is_scalar && value >= least[size] ? size : 1;
}

static inline psn_Pos contract_locate(const Contract *contract, uint64_t offset) {
    psn_Pos pos = contract->here;
    EXPECT(pos.offset <= offset && offset <= contract->length);
    while (pos.offset < offset) {
        const unsigned char *text = (const unsigned char *)contract->input + pos.offset;
        pos.line += *text == '\n';
        pos.column = *text == '\n' ? 1 : pos.column + 1;
        pos.offset += contract_codepoint_size(text, contract->length - (size_t)pos.offset);
    }
    return pos;
}

static inline bool is_same_pos(psn_Pos one, psn_Pos other) {
    return one.offset == other.offset && one.line == other.line && one.column == other.column;
}

static inline Contract contract_begin(const char *input, size_t length) {
    Contract contract = {input, length, {0, 1, 1}, NULL, 0, 0};
    contract.here.offset = length >= 3 && memcmp(input, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    return contract;
}

static inline void contract_follow_rule(Contract *contract, const psn_Event *event) {
    size_t depth = contract->depth;
    if (event->tag == PSN_EV_EXIT) {
        EXPECT(depth > 0 && contract->open_rules[--contract->depth] == event->rule);
        return;
    }
    if ((depth & (depth + 1)) == 0) {
        contract->open_rules = realloc(contract->open_rules, (2 * depth + 1) * sizeof(int));
        EXPECT(contract->open_rules != NULL);
    }
    contract->open_rules[contract->depth++] = event->rule;
}

static inline void contract_follow_token(Contract *contract, const psn_Event *event) {
    const psn_Token *token = &event->token;
    psn_Pos end = contract_locate(contract, event->pos.offset + token->text_len);
    EXPECT(is_same_pos(token->span.start, event->pos) && is_same_pos(token->span.end, end));
    EXPECT(token->text_len > 0 || token->kind != PSN_LEX_ERROR); // `@layout` makes empty tokens.
    EXPECT(memcmp(token->text, contract->input + event->pos.offset, token->text_len) == 0);
    bool is_clean = event->tag == PSN_EV_TOKEN && token->kind != PSN_LEX_ERROR;
    EXPECT(is_clean || contract->error_count > 0);
    contract->here = end;
}

static inline void contract_follow_error(Contract *contract, const psn_Event *event) {
    psn_Span span = event->error.span;
    EXPECT(event->error.message[0] != '\0' && is_same_pos(span.start, event->pos));
    EXPECT(is_same_pos(span.end, contract_locate(contract, span.end.offset)));
    contract->error_count++;
}

// A parser may stop before it has read the whole byte-order mark.
static inline void contract_follow(Contract *contract, const psn_Event *event) {
    if (event->tag == PSN_EV_ERROR && event->pos.offset == 0 && contract->depth == 0) {
        contract->here.offset = 0;
    }
    EXPECT(is_same_pos(event->pos, contract->here));
    if (event->tag == PSN_EV_ERROR) {
        contract_follow_error(contract, event);
    } else if (event->tag == PSN_EV_ENTER || event->tag == PSN_EV_EXIT) {
        contract_follow_rule(contract, event);
    } else {
        contract_follow_token(contract, event);
    }
}

static inline void contract_end(Contract *contract, psn_Status status) {
    EXPECT(contract->depth == 0);
    EXPECT(status != PSN_STATUS_OK || contract->here.offset == contract->length);
    EXPECT(status == PSN_STATUS_OK || contract->error_count > 0);
    free(contract->open_rules);
}

#endif
