// Lines and columns. Plain text, which is ASCII with no newline, takes a column for each byte, so
// only the other bytes need any work.
#ifndef PSN_HOST_POSITIONS_H_INCLUDED
#define PSN_HOST_POSITIONS_H_INCLUDED

#include "../include/parser.h"
#include "codepoints.h"
#include "vectors.h"

ALWAYS_INLINE const char *end_of_plain_text(const char *text, const char *end) {
#ifdef HAS_VECTORS
    for (; end - text >= (ptrdiff_t)sizeof(Bytes); text += sizeof(Bytes)) {
        Bytes bytes = load_bytes((const uint8_t *)text);
        Flags others = flags_of((Bytes)(bytes == '\n') | (Bytes)((SignedBytes)bytes < 0));
        if (others) {
            return text + first_flag(others);
        }
    }
#endif
    while (text < end && *text != '\n' && (uint8_t)*text < 0x80) {
        text++;
    }
    return text;
}

// Moves a position from `text` to `end`. The text is plain up to `other`. Returns how far the text
// after `end` is plain, looking no further than `horizon`.
ALWAYS_INLINE const char *pass_text(psn_Pos *pos, const char *text, const char *other,
                                    const char *end, const char *horizon) {
    uint32_t column = pos->column + (uint32_t)(end - text);
    while (other < end) {
        if (*other == '\n') {
            pos->line++;
            column = (uint32_t)(end - other++);
        } else {
            do {
                size_t size = codepoint_size(other, (size_t)(end - other));
                column -= (uint32_t)size - 1;
                other += size;
            } while (other < end && (uint8_t)*other >= 0x80);
        }
        other = end_of_plain_text(other, horizon);
    }
    pos->offset += (size_t)(end - text);
    pos->column = column;
    return other;
}

static const char *start_of_last_line(const char *text, const char *end) {
#ifdef HAS_VECTORS
    while (end - text >= (ptrdiff_t)sizeof(Bytes) &&
           !flags_of((Bytes)(load_bytes((const uint8_t *)end - sizeof(Bytes)) == '\n'))) {
        end -= sizeof(Bytes);
    }
#endif
    while (end > text && end[-1] != '\n') {
        end--;
    }
    return end;
}

static uint32_t count_newlines(const char *text, const char *end) {
    uint32_t count = 0;
#ifdef HAS_VECTORS
    // Each byte of `counts` counts for one place in the vectors, so it must not overflow.
    while (end - text >= 64 * (ptrdiff_t)sizeof(Bytes)) {
        Bytes counts = {0};
        for (int i = 0; i < 64; i++, text += sizeof(Bytes)) {
            counts -= (Bytes)(load_bytes((const uint8_t *)text) == '\n');
        }
        for (size_t i = 0; i < sizeof(Bytes); i++) {
            count += counts[i];
        }
    }
#endif
    for (; text < end; text++) {
        count += *text == '\n';
    }
    return count;
}

void psn_count_text_(psn_Pos *pos, const char *text, size_t length) {
    const char *end = text + length;
    const char *line = start_of_last_line(text, end);
    if (line > text) {
        pos->offset += (size_t)(line - text);
        pos->line += count_newlines(text, line);
        pos->column = 1;
    }
    pass_text(pos, line, end_of_plain_text(line, end), end, end);
}

void psn_pass_token_(psn_Stream_ *stream, const psn_CompactEvent *token) {
    const char *text = stream->text;
    stream->token_start = psn_pos_at_(stream, psn_distance_(stream, token - 1));
    stream->text += psn_distance_(stream, token);
    const char *other =
        pass_text(&stream->pos, text, text + stream->plain_length, stream->text, stream->text_end);
    stream->plain_length = (uint32_t)(other - stream->text);
}

#endif
