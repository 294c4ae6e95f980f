// The bytes of the input. A reader is called only for a byte that is needed, so that where a
// parser stops does not depend on how its input is split.
#ifndef PSN_INPUT_H_INCLUDED
#define PSN_INPUT_H_INCLUDED

#include "memory.h"
#include "positions.h"

enum {
    READ_SIZE = 32 * 1024,
    MAX_READ_SIZE = 1024 * 1024
};

// A codepoint of the input. Its size is 0 at the end.
typedef struct {
    uint32_t value;
    size_t size;
} Codepoint;

static const char *input_at(const psn_Parser *parser, uint64_t offset) {
    return parser->input.bytes + (size_t)(offset - parser->input.start);
}

// Moves a position on to an offset. The bytes between must be at hand.
static void count_up_to(const psn_Parser *parser, psn_Pos *pos, uint64_t offset) {
    if (pos->offset < offset) {
        psn_count_text_(pos, input_at(parser, pos->offset), (size_t)(offset - pos->offset));
    }
}

// All that lies before the batch has been handed out. `hold` may be further on: recovery can end a
// `@left` rule, and read in the same step.
static void discard_used_input(psn_Parser *parser) {
    Input *input = &parser->input;
    uint64_t batch_start = parser->output.start;
    size_t used = (size_t)(batch_start - input->start);
    if (used > 0) {
        count_up_to(parser, &parser->stream.pos, batch_start);
        REMOVE_FIRST(input->buffer, used);
        input->start = batch_start;
    }
}

// Keeps as much room as there are bytes to move, so that moving them stays linear.
static bool make_room_to_read(psn_Parser *parser) {
    Input *input = &parser->input;
    if (input->buffer.capacity - input->buffer.count >= READ_SIZE / 2) {
        return true;
    }
    discard_used_input(parser);
    size_t wanted = input->buffer.count > READ_SIZE ? input->buffer.count : (size_t)READ_SIZE;
    if (!RESERVE(parser, input->buffer, wanted)) {
        return false;
    }
    input->bytes = input->buffer.items;
    return true;
}

static void read_input(psn_Parser *parser) {
    Input *input = &parser->input;
    if (!make_room_to_read(parser)) {
        return;
    }
    size_t room = input->buffer.capacity - input->buffer.count;
    int most = room < MAX_READ_SIZE ? (int)room : (int)MAX_READ_SIZE;
    char *out = input->buffer.items + input->buffer.count;
    int count = input->source.read(input->source.context, out, most);
    if (count < 0 || count > most) {
        stop(parser, PSN_STATUS_READ_ERROR);
        return;
    }
    input->buffer.count += (size_t)count;
    input->end += (uint64_t)count;
    input->is_whole = count == 0;
}

// The bytes before this offset are at hand, and within the limit.
static uint64_t readable_end(const psn_Parser *parser) {
    uint64_t limit = parser->hold + parser->options.max_buffer_bytes;
    return parser->input.end < limit ? parser->input.end : limit;
}

// The byte at an offset, or -1 at the end of input and after a stop.
static int byte_at(psn_Parser *parser, uint64_t offset) {
    while (offset >= parser->input.end) {
        if (parser->input.is_whole || is_stopped(parser)) {
            return -1;
        }
        read_input(parser);
    }
    if (offset >= readable_end(parser)) {
        stop(parser, PSN_STATUS_BUFFER_LIMIT);
        return -1;
    }
    return (uint8_t)*input_at(parser, offset);
}

static Codepoint decode_sequence(psn_Parser *parser, uint64_t offset, uint8_t lead) {
    Codepoint stray = {(uint32_t)STRAY_BASE + lead, 1};
    Codepoint decoded = {0, announced_size(lead)};
    decoded.value = lead & (0x7FU >> decoded.size);
    for (size_t i = 1; i < decoded.size; i++) {
        int byte = byte_at(parser, offset + i);
        if (byte < 0 || !continues_sequence(lead, i, (uint8_t)byte)) {
            return stray;
        }
        decoded.value = decoded.value << 6 | ((uint32_t)byte & 0x3F);
    }
    return decoded.size == 1 ? stray : decoded;
}

static Codepoint codepoint_at(psn_Parser *parser, uint64_t offset) {
    int lead = byte_at(parser, offset);
    if (lead >= 0x80) {
        return decode_sequence(parser, offset, (uint8_t)lead);
    }
    Codepoint codepoint = {0, 0};
    if (lead >= 0) {
        codepoint.value = (uint32_t)lead;
        codepoint.size = 1;
    }
    return codepoint;
}

static bool input_begins_with(psn_Parser *parser, const char *mark, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (byte_at(parser, i) != (uint8_t)mark[i]) {
            return false;
        }
    }
    return true;
}

// Returns the size of the UTF-8 byte-order mark, if there is one. Another mark stops the parser.
static uint32_t read_byte_order_mark(psn_Parser *parser) {
    if (input_begins_with(parser, "\xFF\xFE", 2) || input_begins_with(parser, "\xFE\xFF", 2) ||
        input_begins_with(parser, "\0\0\xFE\xFF", 4)) {
        stop(parser, PSN_STATUS_BAD_ENCODING);
    }
    return input_begins_with(parser, "\xEF\xBB\xBF", 3) ? 3 : 0;
}

#endif
