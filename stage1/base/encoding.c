#include "base/encoding.h"

#include <string.h>

#include "base/utf16.h"
#include "base/utf8.h"
#include "base/vec.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    SAMPLE_SIZE = 4096,
};

static bool starts_with(const Source *source, const char *mark, size_t length) {
    return source->length >= length && memcmp(source->text, mark, length) == 0;
}

// Past the end, a unit is 0.
static uint32_t unit_at(const Source *source, size_t offset) {
    if (offset + 1 >= source->length) {
        return 0;
    }
    uint32_t first = (unsigned char)source->text[offset];
    uint32_t second = (unsigned char)source->text[offset + 1];
    return source->encoding == ENCODING_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static bool add_converted(Text *out, const Source *source) {
    for (size_t offset = 2; offset + 1 < source->length; offset += 2) {
        uint32_t unit = unit_at(source, offset);
        uint32_t next = unit_at(source, offset + 2);
        if (utf16_is_pair(unit, next)) {
            unit = utf16_join(unit, next);
            offset += 2;
        } else if (utf16_is_surrogate(unit)) {
            return false;
        }
        text_add_codepoint(out, unit);
    }
    return source->length % 2 == 0;
}

static const Source *convert_utf16(Arena *arena, Source *source, const char **fault) {
    Text converted = {.arena = arena};
    if (!add_converted(&converted, source)) {
        *fault = "it is marked as UTF-16, but holds half a character; save it as UTF-8";
        return NULL;
    }
    source->text = text_string(&converted);
    source->length = converted.length;
    return source;
}

const Source *encoding_decode(const char *path, Text *bytes, const char **fault) {
    Source *source = ARENA_NEW(bytes->arena, Source);
    *source = (Source){.path = path, .text = text_string(bytes), .length = bytes->length};
    if (starts_with(source, "\xFF\xFE\0\0", 4) || starts_with(source, "\0\0\xFE\xFF", 4)) {
        *fault = "it is in UTF-32; save it as UTF-8";
        return NULL;
    }
    if (starts_with(source, "\xFF\xFE", 2) || starts_with(source, "\xFE\xFF", 2)) {
        source->encoding = source->text[0] == '\xFF' ? ENCODING_UTF16_LITTLE : ENCODING_UTF16_BIG;
        return convert_utf16(bytes->arena, source, fault);
    }
    if (starts_with(source, "\xEF\xBB\xBF", 3)) {
        source->encoding = ENCODING_UTF8_MARKED;
        source->text += 3;
        source->length -= 3;
    }
    return source;
}

static void add_unit(Text *out, Encoding encoding, uint32_t unit) {
    bool is_big = encoding == ENCODING_UTF16_BIG;
    text_add_char(out, (char)(is_big ? unit >> 8 : unit & 0xFF));
    text_add_char(out, (char)(is_big ? unit & 0xFF : unit >> 8));
}

static void add_utf16(Text *out, Encoding encoding, const char *text, size_t length) {
    for (size_t offset = 0; offset < length;) {
        uint32_t codepoint = 0;
        offset += utf8_decode(text + offset, length - offset, &codepoint);
        if (codepoint >= UTF16_FIRST_PAIRED) {
            add_unit(out, encoding, utf16_high(codepoint));
            codepoint = utf16_low(codepoint);
        }
        add_unit(out, encoding, codepoint);
    }
}

void encoding_encode(Text *out, Encoding encoding, const char *text, size_t length) {
    if (encoding == ENCODING_UTF16_LITTLE || encoding == ENCODING_UTF16_BIG) {
        add_unit(out, encoding, BYTE_ORDER_MARK);
        add_utf16(out, encoding, text, length);
        return;
    }
    if (encoding == ENCODING_UTF8_MARKED) {
        text_add_codepoint(out, BYTE_ORDER_MARK);
    }
    text_add_bytes(out, text, length);
}

// Mostly-ASCII text in a wide encoding has its zero bytes at fixed places among every four. The
// result has a hexadecimal digit for each place, which is 1 if over a third of its bytes are zero.
static unsigned places_of_zeros(const Source *source) {
    size_t size = MIN_OF(source->length, SAMPLE_SIZE);
    size_t zeros[4] = {0};
    for (size_t i = 0; i < size; i++) {
        zeros[i % 4] += source->text[i] == '\0';
    }
    unsigned places = 0;
    for (size_t place = 0; place < 4; place++) {
        places = places << 4 | (zeros[place] > size / 4 / 3);
    }
    return places;
}

const char *encoding_suspicion(const Source *source) {
    switch (places_of_zeros(source)) {
    case 0x0101:
    case 0x1010:
        return "it looks like UTF-16 with no byte-order mark; save it as UTF-8";
    case 0x0111:
    case 0x1110:
        return "it looks like UTF-32; save it as UTF-8";
    default:
        return NULL;
    }
}

const Source *encoding_with_line_feeds(Arena *arena, const Source *source) {
    char *text = NULL;
    for (size_t i = 0; i < source->length; i++) {
        if (source->text[i] == '\r' && source->text[i + 1] != '\n') {
            text = text ? text : arena_copy(arena, source->text, source->length + 1, 1);
            text[i] = '\n';
        }
    }
    if (!text) {
        return source;
    }
    Source *copy = arena_copy(arena, source, 1, sizeof *source);
    copy->text = text;
    return copy;
}
