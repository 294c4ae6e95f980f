// The stretch of the input that the fast path may read.
#ifndef PSN_FAST_SCAN_WINDOW_H_INCLUDED
#define PSN_FAST_SCAN_WINDOW_H_INCLUDED

#include "../../host/state.h"
#include "runs.h"

enum {
    MAX_TAIL = 4 * SCAN_MARGIN
};

// @if scanners
// What a scan does when it comes to the limit.
typedef enum {
    END_AT_HAND, // It goes on by table, but cannot tell what comes after the end.
    END_TO_COPY, // It gives up, for the rest to be copied.
    END_OF_COPY, // It goes on by table, and the input ends there.
} WindowEnd;
// @end

typedef struct {
    const uint8_t *first_byte;
    const uint8_t *limit, *end; // Coded scans stop at the limit: see SCAN_MARGIN.
    // @if scanners
    WindowEnd end_is;
    // @end
    uint32_t origin; // Taken from an address, this leaves the low bits of its offset.
} Window;

// A copy of the input's last bytes, and a margin after them.
typedef struct {
    uint8_t bytes[(size_t)MAX_TAIL + SCAN_MARGIN];
} Tail;

ALWAYS_INLINE size_t least_of(size_t one, size_t other) {
    return one < other ? one : other;
}

ALWAYS_INLINE uint32_t offset_of(const uint8_t *cursor, uint32_t origin) {
    return (uint32_t)(uintptr_t)cursor - origin;
}

ALWAYS_INLINE const uint8_t *address_of(const Window *window, uint32_t offset) {
    return window->first_byte + (uint32_t)(offset - offset_of(window->first_byte, window->origin));
}

// The offset must be short of the readable end.
static Window window_at(const Reader *reader, uint64_t offset) {
    size_t length = (size_t)(reader_readable_end(reader) - offset);
    const uint8_t *first = (const uint8_t *)input_at(&reader->input, offset);
    Window window;
    window.first_byte = first;
    window.end = first + length;
    window.limit = window.end - least_of(length, SCAN_MARGIN);
    // @if scanners
    window.end_is = END_AT_HAND;
    // @end
    window.origin = (uint32_t)(uintptr_t)first - (uint32_t)offset;
    return window;
}

ALWAYS_INLINE bool is_end_at_hand(const Reader *reader) {
    return reader->input.is_whole && reader_readable_end(reader) == reader->input.end;
}

// Near the end of the input, moves the window to a copy whose limit is the end itself, and returns
// true. The margin is no UTF-8: a coded scan ends there only if the end of input would end it too.
ALWAYS_INLINE bool pad_tail(const Reader *reader, Window *window, const uint8_t *cursor,
                            Tail *tail) {
    size_t length = (size_t)(window->end - cursor);
    if (length > MAX_TAIL || window->limit == window->end || !is_end_at_hand(reader)) {
        return false;
    }
    memcpy(tail->bytes, cursor, length);
    memset(tail->bytes + length, 0xFF, SCAN_MARGIN);
    window->origin = (uint32_t)(uintptr_t)tail->bytes - offset_of(cursor, window->origin);
    window->first_byte = tail->bytes;
    window->limit = window->end = tail->bytes + length;
    return true;
}

#endif
