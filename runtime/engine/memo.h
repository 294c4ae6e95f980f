// A hash table for the search, from three numbers to one that is not 0.
#ifndef PSN_ENGINE_MEMO_H_INCLUDED
#define PSN_ENGINE_MEMO_H_INCLUDED

#include "subset.h"

enum {
    // A power of 2, as the count of buckets always is.
    MIN_BUCKETS = 64,
};

typedef struct {
    uint32_t subject, frame, index;
} MemoKey;

typedef struct {
    MemoKey key;
    uint32_t value;
} MemoEntry;

typedef struct {
    ARRAY_OF(MemoEntry) entries;
    // An entry, plus 1: by bucket its latest, and by entry the one before it in its bucket.
    Numbers latest, previous;
} Memo;

// No sum here passes 2 to the 31st.
static uint32_t memo_bucket(const Memo *memo, MemoKey key) {
    uint32_t mixed = (key.subject & 0xFFFF) * 9973 + (key.frame & 0x3FFFFF) * 101;
    return (mixed + (key.index & 0x3FFFFF) * 211) & (memo->latest.count - 1);
}

static void memo_link(Memo *memo, uint32_t entry) {
    uint32_t bucket = memo_bucket(memo, memo->entries.items[entry].key);
    PUSH(memo->previous, memo->latest.items[bucket]);
    if (entry < memo->previous.count) {
        memo->latest.items[bucket] = entry + 1;
    }
}

static void memo_rehash(Memo *memo, uint32_t buckets) {
    CLEAR(memo->latest);
    CLEAR(memo->previous);
    for (uint32_t i = 0; i < buckets; i++) {
        PUSH(memo->latest, 0);
    }
    if (memo->latest.count < buckets) {
        CLEAR(memo->latest);
        return;
    }
    for (uint32_t i = 0; i < memo->entries.count; i++) {
        memo_link(memo, i);
    }
}

static void memo_clear(Memo *memo) {
    CLEAR(memo->entries);
    CLEAR(memo->latest);
}

// Returns 0 if the key is not there.
static uint32_t memo_find(const Memo *memo, MemoKey key) {
    if (memo->latest.count == 0) {
        return 0;
    }
    uint32_t link = memo->latest.items[memo_bucket(memo, key)];
    while (link != 0) {
        MemoKey other = memo->entries.items[link - 1].key;
        if (other.index == key.index && other.frame == key.frame && other.subject == key.subject) {
            return memo->entries.items[link - 1].value;
        }
        link = memo->previous.items[link - 1];
    }
    return 0;
}

static void memo_add(Memo *memo, MemoKey key, uint32_t value) {
    uint32_t place = memo->entries.count;
    MemoEntry entry = {key, value};
    PUSH(memo->entries, entry);
    if (place >= memo->latest.count) {
        memo_rehash(memo, GREATEST(memo->latest.count * 4, MIN_BUCKETS));
    } else if (place < memo->entries.count) {
        memo_link(memo, place);
    }
}

// Returns whether the key is new.
static bool memo_visit(Memo *memo, MemoKey key) {
    if (memo_find(memo, key) != 0) {
        return false;
    }
    memo_add(memo, key, 1);
    return true;
}

#endif
