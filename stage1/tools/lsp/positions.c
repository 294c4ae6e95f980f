#include "tools/lsp/positions.h"

#include "base/encoding.h"

const Locator *positions_locator(Arena *arena, const char *text, size_t length) {
    Source *source = ARENA_NEW(arena, Source);
    *source = (Source){.text = string_copy(arena, text, length), .length = length};
    return locator_new(arena, encoding_with_line_feeds(arena, source));
}

static bool read_ordinal(const Value *position, const char *key, size_t *ordinal) {
    int64_t number = 0;
    bool is_valid = value_as_integer(value_get(position, key), &number) && number >= 0;
    *ordinal = (size_t)(number < INT32_MAX ? number : INT32_MAX) + 1;
    return is_valid;
}

bool positions_read(const Locator *locator, const Value *position, size_t *offset) {
    size_t line = 0;
    size_t column = 0;
    if (!read_ordinal(position, "line", &line) || !read_ordinal(position, "character", &column)) {
        return false;
    }
    *offset = locator_at_utf16(locator, line, column).offset;
    return true;
}

static Value *position_at(Arena *arena, const Locator *locator, size_t offset) {
    Location location = locator_at_offset(locator, offset);
    Value *position = value_object(arena);
    value_set_integer(position, "line", (int64_t)location.line - 1);
    value_set_integer(position, "character", (int64_t)location.utf16_column - 1);
    return position;
}

Value *positions_range(Arena *arena, const Locator *locator, size_t start, size_t end) {
    Value *range = value_object(arena);
    value_set(range, "start", position_at(arena, locator, start));
    value_set(range, "end", position_at(arena, locator, end));
    return range;
}
