// The sizes of codepoints. A byte that is no part of valid UTF-8 counts as one.
#ifndef PSN_HOST_CODEPOINTS_H_INCLUDED
#define PSN_HOST_CODEPOINTS_H_INCLUDED

#include "hints.h"
#include "input.h"

#include "../../engine/reader.h"

enum {
    MAX_CODEPOINT_SIZE = 4
};

// The size of the codepoint at the start of `length` > 0 bytes.
static size_t codepoint_size(const char *text, size_t length) {
    uint8_t lead = (uint8_t)text[0];
    size_t size = announced_size(lead);
    for (size_t i = 1; i < size; i++) {
        if (i == length || !continues_sequence(lead, (uint32_t)i, (uint8_t)text[i])) {
            return 1;
        }
    }
    return size;
}

// @if token_lookahead
// The size of the codepoint at the end of `length` > 0 bytes.
ALWAYS_INLINE size_t last_codepoint_size(const char *text, size_t length) {
    for (size_t size = 2; size <= MAX_CODEPOINT_SIZE && size <= length; size++) {
        if (codepoint_size(text + length - size, size) == size) {
            return size;
        }
    }
    return 1;
}
// @end

#endif
