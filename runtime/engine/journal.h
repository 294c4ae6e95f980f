// The mode actions that the lexer has run ahead of the parser. A token's kind does not tell them
// where a skip or a part of it has some, or it came out as another kind.
#ifndef PSN_ENGINE_JOURNAL_H_INCLUDED
#define PSN_ENGINE_JOURNAL_H_INCLUDED

#include "host.h"
#include "overlay.h"
// @if kept_captures
#include "kept.h"
#include "matcher.h"
// @end

typedef struct {
    // The token as it was declared, and the count of modes after it.
    uint32_t kind, depth;
    uint64_t end, capture_start, capture_end;
} JournalEntry;

typedef struct {
    const Tables *tables;
    ARRAY_OF(JournalEntry) entries;
    // The actions of those before this index have been run on the parser's own modes.
    uint32_t settled;
    // @if kept_captures
    Kept kept;
    // @end
} Journal;

// Whether the next entry to settle ends by an offset.
static bool journal_is_due(const Journal *journal, uint64_t offset) {
    return journal->settled < journal->entries.count &&
           journal->entries.items[journal->settled].end <= offset;
}

// Returns the token whose actions are now to be run.
static uint32_t journal_settle(Journal *journal) {
    journal->settled++;
    return journal->entries.items[journal->settled - 1].kind;
}

// @if kept_captures
// Copies the capture of the next entry to settle, whose input will go.
static void journal_keep_capture(Journal *journal, const Input *input) {
    JournalEntry entry = journal->entries.items[journal->settled];
    if (has_trait(journal->tables, entry.kind, TRAIT_KEEPS)) {
        kept_add(&journal->kept, input, entry.kind, entry.depth, entry.capture_start,
                 entry.capture_end);
    }
}

// Tells the matcher what the top one of so many modes keeps, where the lexer is.
static void journal_recall(const Journal *journal, const Input *input, uint32_t depth,
                           Matcher *matcher) {
    CLEAR(matcher->kept);
    uint32_t index = journal->entries.count;
    while (index > journal->settled) {
        index--;
        JournalEntry entry = journal->entries.items[index];
        if (entry.depth == depth && has_trait(journal->tables, entry.kind, TRAIT_KEEPS)) {
            for (uint32_t i = 0; i < (uint32_t)(entry.capture_end - entry.capture_start); i++) {
                PUSH(matcher->kept, input_byte(input, entry.capture_start + i));
            }
            return;
        }
    }
    KeptCapture capture = kept_find(&journal->kept, depth);
    for (uint32_t i = capture.start; i < capture.end; i++) {
        PUSH(matcher->kept, journal->kept.bytes.items[i]);
    }
}
// @end

#endif
