#include "base/text.h"

#include <string.h>

#include "base/utf8.h"
#include "base/vec.h"

// Returns where the next bytes go, with room for `length` of them and a NUL.
static char *reserve(Text *text, size_t length) {
    text->bytes = vec_grow(text->arena, text->bytes, text->length, &text->capacity, length + 1, 1);
    return text->bytes + text->length;
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
    if (length > 0) {
        memcpy(reserve(text, length), bytes, length);
        text->length += length;
    }
}

void text_add_char(Text *text, char byte) {
    *reserve(text, 1) = byte;
    text->length++;
}

void text_add_codepoint(Text *text, uint32_t codepoint) {
    char *room = reserve(text, UTF8_MAX_LENGTH);
    text->length += utf8_encode(codepoint, room);
}

void text_add_format(Text *text, const char *format, ...) {
    va_list values;
    va_start(values, format);
    text_add_vformat(text, format, values);
    va_end(values);
}

void text_add_vformat(Text *text, const char *format, va_list values) {
    va_list measured;
    va_copy(measured, values);
    int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    if (length > 0) {
        vsnprintf(reserve(text, (size_t)length), (size_t)length + 1, format, values);
        text->length += (size_t)length;
    }
}

const char *text_string(Text *text) {
    *reserve(text, 0) = '\0';
    return text->bytes;
}

void text_write(const Text *text, FILE *stream) {
    if (text->length > 0) {
        fwrite(text->bytes, 1, text->length, stream);
    }
}

const char *string_copy(Arena *arena, const char *bytes, size_t length) {
    Text text = {.arena = arena};
    text_add_bytes(&text, bytes, length);
    return text_string(&text);
}

const char *string_format(Arena *arena, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *string = string_vformat(arena, format, values);
    va_end(values);
    return string;
}

const char *string_vformat(Arena *arena, const char *format, va_list values) {
    Text text = {.arena = arena};
    text_add_vformat(&text, format, values);
    return text_string(&text);
}

bool string_starts_with(const char *string, const char *start) {
    return strncmp(string, start, strlen(start)) == 0;
}

bool string_ends_with(const char *string, const char *end) {
    size_t length = strlen(string);
    return length >= strlen(end) && strcmp(string + length - strlen(end), end) == 0;
}

size_t string_index(const char *string, const char *const *items, size_t count) {
    size_t index = 0;
    while (index < count && strcmp(string, items[index]) != 0) {
        index++;
    }
    return index;
}

const char *plural_ending(size_t count) {
    return count == 1 ? "" : "s";
}
