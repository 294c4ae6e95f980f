#include "base/utf8.h"

#include "base/utf16.h"

static size_t encoded_length(uint32_t codepoint) {
    if (codepoint < 0x800) {
        return codepoint < 0x80 ? 1 : 2;
    }
    return codepoint < 0x10000 ? 3 : 4;
}

static size_t announced_length(unsigned char lead) {
    if (lead < 0xC0 || lead >= 0xF8) {
        return 1;
    }
    if (lead < 0xE0) {
        return 2;
    }
    return lead < 0xF0 ? 3 : 4;
}

static bool is_scalar(uint32_t codepoint) {
    return codepoint <= UTF8_MAX_CODEPOINT && !utf16_is_surrogate(codepoint);
}

bool utf8_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

size_t utf8_decode(const char *bytes, size_t length, uint32_t *codepoint) {
    unsigned char lead = (unsigned char)bytes[0];
    *codepoint = lead < 0x80 ? lead : (uint32_t)UTF8_STRAY_BASE + lead;
    size_t size = announced_length(lead);
    if (size == 1 || size > length) {
        return 1;
    }
    uint32_t value = lead & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if (!utf8_is_continuation(bytes[i])) {
            return 1;
        }
        value = value << 6 | ((unsigned char)bytes[i] & 0x3FU);
    }
    if (encoded_length(value) != size || !is_scalar(value)) {
        return 1;
    }
    *codepoint = value;
    return size;
}

size_t utf8_encode(uint32_t codepoint, char bytes[UTF8_MAX_LENGTH]) {
    if (codepoint < 0x80 || utf8_is_stray(codepoint)) {
        bytes[0] = (char)(codepoint & 0xFF);
        return 1;
    }
    size_t size = encoded_length(codepoint);
    for (size_t i = size - 1; i > 0; i--) {
        bytes[i] = (char)(0x80 | (codepoint & 0x3F));
        codepoint >>= 6;
    }
    bytes[0] = (char)(((0xFF00U >> size) & 0xFF) | codepoint);
    return size;
}

bool utf8_is_stray(uint32_t codepoint) {
    return codepoint >= UTF8_STRAY_BASE + 0x80 && codepoint <= UTF8_STRAY_BASE + 0xFF;
}
