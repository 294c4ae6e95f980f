// The input as codepoints, within the limits. A byte is read only when it is needed, so that where
// a parser stops does not depend on how its input is split.
#ifndef PSN_ENGINE_READER_H_INCLUDED
#define PSN_ENGINE_READER_H_INCLUDED

#include "host.h"

enum {
    // In the place of a byte: at the end of input, at the fence, and after a stop.
    NO_BYTE = 0x100,
    // A byte 0xNN that is no part of valid UTF-8 counts as U+DCNN.
    STRAY_BASE = 0xDC00,
    LINE_FEED = 0x0A,
    CARRIAGE_RETURN = 0x0D,
};

// Its size is 0 where there is no byte.
typedef struct {
    uint32_t value, size;
} Codepoint;

typedef struct {
    Input input;
    // Once it is not STATUS_OK, the work under way has no effect.
    uint32_t status;
    // The end of the latest final event: the input from here on is held back.
    uint64_t hold;
    uint64_t max_buffer_bytes;
    // A fence makes the input seem to end with the current line. It moves on as bytes are asked
    // for, until it stands after a newline.
    bool is_fenced;
    uint64_t fence;
    // Whether a byte past the end of that line was asked for.
    bool met_fence;
} Reader;

// The first cause stands.
static void reader_stop(Reader *reader, uint32_t status) {
    if (reader->status == STATUS_OK) {
        reader->status = status;
    }
}

// The bytes before this offset are at hand, and may be looked at.
static uint64_t reader_readable_end(const Reader *reader) {
    uint64_t end = LEAST(input_end(&reader->input), reader->hold + reader->max_buffer_bytes);
    if (reader->is_fenced) {
        return LEAST(end, reader->fence);
    }
    return end;
}

// The current line is that of the byte before `offset`.
static void reader_raise_fence(Reader *reader, uint64_t offset) {
    reader->is_fenced = true;
    reader->fence = offset;
}

static bool reader_is_past_fence(const Reader *reader, uint64_t offset) {
    if (!reader->is_fenced || offset < reader->fence) {
        return false;
    }
    return reader->fence > reader->hold &&
           input_byte(&reader->input, reader->fence - 1) == LINE_FEED;
}

static uint32_t reader_byte_at(Reader *reader, uint64_t offset) {
    if (reader_is_past_fence(reader, offset)) {
        reader->met_fence = true;
        return NO_BYTE;
    }
    while (offset >= input_end(&reader->input)) {
        if (input_is_whole(&reader->input) || reader->status != STATUS_OK) {
            return NO_BYTE;
        }
        uint32_t status = input_read(&reader->input, reader->hold);
        reader_stop(reader, status);
    }
    if (offset >= reader->hold + reader->max_buffer_bytes) {
        reader_stop(reader, STATUS_BUFFER_LIMIT);
        return NO_BYTE;
    }
    reader->fence = GREATEST(reader->fence, offset + 1);
    return input_byte(&reader->input, offset);
}

// The size of the UTF-8 sequence that a byte would begin.
static uint32_t announced_size(uint32_t lead) {
    if (lead < 0xC2) {
        return 1;
    }
    if (lead < 0xE0) {
        return 2;
    }
    if (lead < 0xF0) {
        return 3;
    }
    if (lead < 0xF5) {
        return 4;
    }
    return 1;
}

// The range of the second byte rules out overlong forms, surrogates and values past U+10FFFF.
static bool continues_sequence(uint32_t lead, uint32_t index, uint32_t octet) {
    if ((octet & 0x1C0) != 0x80) {
        return false;
    }
    if (index == 1 && (lead == 0xE0 || lead == 0xED)) {
        return (octet >= 0xA0) == (lead == 0xE0);
    }
    if (index == 1 && (lead == 0xF0 || lead == 0xF4)) {
        return (octet >= 0x90) == (lead == 0xF0);
    }
    return true;
}

static Codepoint reader_decode(Reader *reader, uint64_t offset, uint32_t lead) {
    Codepoint stray = {STRAY_BASE + lead, 1};
    uint32_t size = announced_size(lead);
    if (size == 1) {
        return stray;
    }
    uint32_t value = lead & (0x7FU >> size);
    for (uint32_t i = 1; i < size; i++) {
        uint32_t octet = reader_byte_at(reader, offset + i);
        if (!continues_sequence(lead, i, octet)) {
            return stray;
        }
        value = value * 0x40 + (octet & 0x3F);
    }
    Codepoint decoded = {value, size};
    return decoded;
}

static Codepoint reader_codepoint_at(Reader *reader, uint64_t offset) {
    uint32_t lead = reader_byte_at(reader, offset);
    if (lead == NO_BYTE) {
        Codepoint none = {0, 0};
        return none;
    }
    if (lead >= 0x80) {
        return reader_decode(reader, offset, lead);
    }
    Codepoint plain = {lead, 1};
    return plain;
}

static bool reader_has_pair(Reader *reader, uint64_t offset, uint32_t first, uint32_t second) {
    return reader_byte_at(reader, offset) == first && reader_byte_at(reader, offset + 1) == second;
}

// Returns the size of UTF-8's byte-order mark, if there is one. Another mark stops the parser.
static uint64_t reader_read_byte_order_mark(Reader *reader) {
    bool is_utf16 =
        reader_has_pair(reader, 0, 0xFF, 0xFE) || reader_has_pair(reader, 0, 0xFE, 0xFF);
    if (is_utf16 || (reader_has_pair(reader, 0, 0, 0) && reader_has_pair(reader, 2, 0xFE, 0xFF))) {
        reader_stop(reader, STATUS_BAD_ENCODING);
    }
    if (reader_has_pair(reader, 0, 0xEF, 0xBB) && reader_byte_at(reader, 2) == 0xBF) {
        return 3;
    }
    return 0;
}

#endif
