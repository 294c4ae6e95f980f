// Codepoints, lines and columns. A byte 0xNN that is no part of valid UTF-8 counts as U+DCNN.
#ifndef PSN_TEXT_H_INCLUDED
#define PSN_TEXT_H_INCLUDED

#include "state.h"

enum {
    STRAY_BASE = 0xDC00,
    MAX_CODEPOINT_SIZE = 4
};

// The size of the sequence that a byte would begin.
static size_t announced_size(uint8_t lead) {
    if (lead < 0xC2 || lead > 0xF4) {
        return 1;
    }
    return (size_t)2 + (lead >= 0xE0) + (lead >= 0xF0);
}

// The range of the second byte rules out overlong forms, surrogates and values past U+10FFFF.
static bool continues_sequence(uint8_t lead, size_t index, uint8_t byte) {
    uint8_t least = 0x80;
    uint8_t most = 0xBF;
    if (index == 1 && (lead == 0xE0 || lead == 0xF0)) {
        least = lead == 0xE0 ? 0xA0 : 0x90;
    } else if (index == 1 && (lead == 0xED || lead == 0xF4)) {
        most = lead == 0xED ? 0x9F : 0x8F;
    }
    return byte >= least && byte <= most;
}

// The size of the codepoint at the start of `length` > 0 bytes.
static size_t codepoint_size(const char *text, size_t length) {
    uint8_t lead = (uint8_t)text[0];
    size_t size = announced_size(lead);
    for (size_t i = 1; i < size; i++) {
        if (i == length || !continues_sequence(lead, i, (uint8_t)text[i])) {
            return 1;
        }
    }
    return size;
}

// The size of the codepoint at the end of `length` > 0 bytes.
static size_t last_codepoint_size(const char *text, size_t length) {
    for (size_t size = 2; size <= MAX_CODEPOINT_SIZE && size <= length; size++) {
        if (codepoint_size(text + length - size, size) == size) {
            return size;
        }
    }
    return 1;
}

#endif
