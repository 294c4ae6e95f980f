#include "base/locator.h"

#include "base/utf16.h"
#include "base/utf8.h"

enum {
    MARK_SPACING = 256 // In bytes.
};

struct Locator {
    const Source *source;
    VEC(Location) marks; // Mark n is at the codepoint that holds byte n * MARK_SPACING.
};

// The location after the codepoint at `location`, which is not at the end.
static Location next_location(const Source *source, Location location) {
    uint32_t codepoint = 0;
    size_t offset = location.offset;
    location.offset += utf8_decode(source->text + offset, source->length - offset, &codepoint);
    if (codepoint == '\n') {
        return (Location){location.offset, location.line + 1, 1, 1, location.offset};
    }
    location.column++;
    location.utf16_column += codepoint >= UTF16_FIRST_PAIRED ? 2 : 1;
    return location;
}

static Location walk_to(const Source *source, Location location, size_t offset) {
    while (location.offset < source->length) {
        Location next = next_location(source, location);
        if (next.offset > offset) {
            break;
        }
        location = next;
    }
    return location;
}

const Locator *locator_new(Arena *arena, const Source *source) {
    Locator *locator = ARENA_NEW(arena, Locator);
    locator->source = source;
    VEC_RESERVE(arena, &locator->marks, source->length / MARK_SPACING + 1);
    Location location = {
        .line = source->origin.lines + 1, .column = source->origin.columns + 1, .utf16_column = 1};
    for (size_t offset = 0; offset <= source->length; offset += MARK_SPACING) {
        location = walk_to(source, location, offset);
        VEC_PUSH(arena, &locator->marks, location);
    }
    return locator;
}

Location locator_at_offset(const Locator *locator, size_t offset) {
    size_t within = MIN_OF(offset, locator->source->length);
    return walk_to(locator->source, locator->marks.items[within / MARK_SPACING], within);
}

static bool is_past(Location location, size_t line, size_t utf16_column) {
    return location.line != line ? location.line > line : location.utf16_column > utf16_column;
}

static Location last_mark_up_to(const Locator *locator, size_t line, size_t utf16_column) {
    size_t low = 0;
    size_t high = locator->marks.count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (is_past(locator->marks.items[middle], line, utf16_column)) {
            high = middle;
        } else {
            low = middle;
        }
    }
    return locator->marks.items[low];
}

Location locator_at_utf16(const Locator *locator, size_t line, size_t utf16_column) {
    const Source *source = locator->source;
    Location location = last_mark_up_to(locator, line, utf16_column);
    while (location.offset < source->length &&
           !is_past(next_location(source, location), line, utf16_column)) {
        location = next_location(source, location);
    }
    const char *here = source->text + location.offset;
    bool splits_line_end = location.offset > 0 && here[0] == '\n' && here[-1] == '\r';
    return splits_line_end ? locator_at_offset(locator, location.offset - 1) : location;
}

Location locators_find(Locators *locators, const Source *source, size_t offset) {
    for (size_t i = locators->known.count; i-- > 0;) {
        if (locators->known.items[i]->source == source) {
            return locator_at_offset(locators->known.items[i], offset);
        }
    }
    const Locator *locator = locator_new(locators->arena, source);
    VEC_PUSH(locators->arena, &locators->known, locator);
    return locator_at_offset(locator, offset);
}
