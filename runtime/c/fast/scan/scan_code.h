// The words that coded scans are written in. They use the locals `cursor`, `start`, `limit` and
// `kind`, and leave by the label `unusual`.
#ifndef PSN_FAST_SCAN_CODE_H_INCLUDED
#define PSN_FAST_SCAN_CODE_H_INCLUDED

#include "runs.h"
#include "window.h"
// @if scanners
#include "scanner.h"
// @end
// @if keywords
#include "words.h"
// @end

#define UNUSUAL_IF(condition)                                                                      \
    if (RARELY(condition)) {                                                                       \
        goto unusual;                                                                              \
    }

#define CHECK_LIMIT() UNUSUAL_IF(cursor >= limit)

#define BEGIN_TOKEN()                                                                              \
    start = cursor;                                                                                \
    CHECK_LIMIT()

#define IS(byte) (*cursor == (byte))
#define IS_BETWEEN(first, last) ((uint8_t)(*cursor - (first)) <= (last) - (first))
#define IS_IN(set) set_has(&byte_sets[set], *cursor)

// Takes a byte, after which only one way leads on.
#define THEN(test)                                                                                 \
    cursor++;                                                                                      \
    UNUSUAL_IF(!(test))

#define PASS_RUN(set, lead)                                                                        \
    cursor = end_of_run(&byte_sets[set], lead, cursor, limit);                                     \
    CHECK_LIMIT()

#define PASS_BLANKS(set)                                                                           \
    cursor = end_of_blanks(&byte_sets[set], cursor, limit);                                        \
    CHECK_LIMIT()

// @if wide_runs
// Leaves the cursor on the last byte, which the node's own code takes.
#define PASS_WIDE(state)                                                                           \
    {                                                                                              \
        const uint8_t *run_end = end_of_wide_run(state, cursor, limit);                            \
        UNUSUAL_IF(run_end == cursor)                                                              \
        cursor = run_end - 1;                                                                      \
    }
// @end

// @if token_lookahead
// Whether the bytes before the cursor are so many whole codepoints, for certain.
ALWAYS_INLINE bool ends_in_ascii(const uint8_t *cursor, size_t count) {
    uint8_t bits = 0;
    for (size_t i = 1; i <= count; i++) {
        bits |= *(cursor - i);
    }
    return bits < 0x80;
}

#define GIVE_BACK(count)                                                                           \
    UNUSUAL_IF(!ends_in_ascii(cursor, count))                                                      \
    cursor -= (count);
// @end

// @if keywords
#define LOOK_UP_WORD(words)                                                                        \
    kind = kind_of_word(&(words), start, (size_t)(cursor - start));                                \
    UNUSUAL_IF(kind == 0)
// @end

#endif
