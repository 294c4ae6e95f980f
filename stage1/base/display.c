#include "base/display.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "base/utf8.h"
#include "base/vec.h"

typedef struct CodepointRange {
    uint32_t first, last;
} CodepointRange;

#include "base/display_ranges.inc"

static int compare_to_range(const void *key, const void *item) {
    uint32_t codepoint = *(const uint32_t *)key;
    const CodepointRange *range = item;
    return (codepoint > range->last) - (codepoint < range->first);
}

static bool is_in(uint32_t codepoint, const CodepointRange *ranges, size_t count) {
    return bsearch(&codepoint, ranges, count, sizeof *ranges, compare_to_range) != NULL;
}

size_t display_width(uint32_t codepoint) {
    if (ascii_is_printable(codepoint)) {
        return 1;
    }
    if (is_in(codepoint, combining_ranges, COUNT_OF(combining_ranges))) {
        return 0;
    }
    return is_in(codepoint, wide_ranges, COUNT_OF(wide_ranges)) ? 2 : 1;
}

static void add_escape(Text *out, uint32_t codepoint) {
    if (utf8_is_stray(codepoint)) {
        text_add_format(out, "\\x%02X", (unsigned)(codepoint - UTF8_STRAY_BASE));
    } else if (codepoint == '\t') {
        text_add(out, "\\t");
    } else if (codepoint == '\n' || codepoint == '\r') {
        text_add(out, codepoint == '\n' ? "\\n" : "\\r");
    } else {
        text_add_format(out, "\\u{%X}", (unsigned)codepoint);
    }
}

static size_t add_codepoint(Text *out, uint32_t codepoint) {
    if (ascii_is_printable(codepoint) ||
        !is_in(codepoint, control_ranges, COUNT_OF(control_ranges))) {
        text_add_codepoint(out, codepoint);
        return display_width(codepoint);
    }
    size_t start = out->length;
    add_escape(out, codepoint);
    return out->length - start;
}

size_t display_add(Text *out, const char *bytes, size_t length) {
    size_t width = 0;
    for (size_t offset = 0; offset < length;) {
        uint32_t codepoint = 0;
        offset += utf8_decode(bytes + offset, length - offset, &codepoint);
        width += add_codepoint(out, codepoint);
    }
    return width;
}

size_t display_add_string(Text *out, const char *string) {
    return display_add(out, string, strlen(string));
}
