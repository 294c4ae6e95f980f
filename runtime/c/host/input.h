// The bytes of the input, from a string or a read function.
#ifndef PSN_HOST_INPUT_H_INCLUDED
#define PSN_HOST_INPUT_H_INCLUDED

#include "../include/parser.h"
#include "../include/source.h"
#include "support.h"

enum {
    READ_SIZE = 32 * 1024,
    MAX_READ_SIZE = 1024 * 1024
};

// The bytes [start, end) are at hand.
struct Input {
    psn_Source source;
    Chars buffer;
    const char *bytes;
    uint64_t start, end;
    bool is_whole;
    // @if scanners
    bool is_paused; // The fast path is using the engine's lexer, and the bytes must stay in place.
    // @end
    psn_Pos *counted; // How far lines and columns are known. It must pass bytes before they go.
};

static const char *input_at(const Input *input, uint64_t offset) {
    return input->bytes + (size_t)(offset - input->start);
}

static uint64_t input_end(const Input *input) {
    return input->end;
}

static bool input_is_whole(const Input *input) {
    return input->is_whole;
}

static uint32_t input_byte(const Input *input, uint64_t offset) {
    return (uint8_t)*input_at(input, offset);
}

// Moves a position on to an offset. The bytes between must be at hand.
static void count_up_to(const Input *input, psn_Pos *pos, uint64_t offset) {
    if (pos->offset < offset) {
        psn_count_text_(pos, input_at(input, pos->offset), (size_t)(offset - pos->offset));
    }
}

// Keeps as much room as there are bytes to move, so that moving them stays linear.
static bool make_room_to_read(Input *input, uint64_t keep_from) {
    if (input->buffer.capacity - input->buffer.count >= READ_SIZE / 2) {
        return true;
    }
    count_up_to(input, input->counted, keep_from);
    REMOVE_FIRST(input->buffer, (uint32_t)(keep_from - input->start));
    input->start = keep_from;
    if (!HAS_ROOM(input->buffer, GREATEST(input->buffer.count, (uint32_t)READ_SIZE))) {
        return false;
    }
    input->bytes = input->buffer.items;
    return true;
}

static uint32_t input_read(Input *input, uint64_t keep_from) {
    // @if scanners
    if (input->is_paused) {
        return STATUS_NEEDS_INPUT;
    }
    // @end
    if (!make_room_to_read(input, keep_from)) {
        return STATUS_NO_MEMORY;
    }
    uint32_t room = input->buffer.capacity - input->buffer.count;
    int most = (int)LEAST(room, (uint32_t)MAX_READ_SIZE);
    char *out = input->buffer.items + input->buffer.count;
    int count = input->source.read(input->source.context, out, most);
    if (count < 0 || count > most) {
        return STATUS_READ_ERROR;
    }
    input->buffer.count += (uint32_t)count;
    input->end += (uint64_t)count;
    input->is_whole = count == 0;
    return STATUS_OK;
}

#endif
