// How each speculation went, by its first token, so that it runs once from there.
#ifndef PSN_ENGINE_MEMO_H_INCLUDED
#define PSN_ENGINE_MEMO_H_INCLUDED

#include "subset.h"

// The outcome of a speculation, unless it is the count of tokens before its fault.
enum {
    OUTCOME_UNKNOWN = 0x7FFFFFFE,
    OUTCOME_MATCHED = 0x7FFFFFFF,
};

typedef struct {
    uint32_t start_state, outcome;
    // The index of another entry for the same token, plus 1.
    uint32_t previous;
} MemoEntry;

typedef struct {
    ARRAY_OF(MemoEntry) entries;
    // By token: the index of its latest entry, plus 1.
    Numbers latest;
    // Whether speculations over these tokens wait for input.
    bool is_waiting;
} Memo;

static void memo_clear(Memo *memo) {
    CLEAR(memo->entries);
    CLEAR(memo->latest);
    memo->is_waiting = false;
}

static uint32_t memo_outcome(const Memo *memo, uint32_t token, uint32_t start_state) {
    if (token >= memo->latest.count) {
        return OUTCOME_UNKNOWN;
    }
    uint32_t link = memo->latest.items[token];
    while (link != 0) {
        MemoEntry entry = memo->entries.items[link - 1];
        if (entry.start_state == start_state) {
            return entry.outcome;
        }
        link = entry.previous;
    }
    return OUTCOME_UNKNOWN;
}

static void memo_add(Memo *memo, uint32_t token, uint32_t start_state, uint32_t outcome) {
    for (uint32_t i = memo->latest.count; i < token + 1; i++) {
        PUSH(memo->latest, 0);
    }
    if (token < memo->latest.count) {
        MemoEntry entry = {start_state, outcome, memo->latest.items[token]};
        PUSH(memo->entries, entry);
        memo->latest.items[token] = memo->entries.count;
    }
}

#endif
