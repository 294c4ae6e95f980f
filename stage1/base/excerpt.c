#include "base/excerpt.h"

#include <stdbool.h>

#include "base/display.h"
#include "base/utf8.h"

enum {
    TAB_WIDTH = 4,
    MAX_CODEPOINTS = 140,
    MAX_LEAD = 110,      // Codepoints before the span; with more, the line's start is cut...
    CUT_LEAD_BYTES = 40, // ...and this much is left.
};

static size_t first_shown(const Source *source, Location start) {
    if (start.column <= MAX_LEAD) {
        return start.line_start;
    }
    size_t offset = start.offset - CUT_LEAD_BYTES;
    for (size_t i = 1; i < UTF8_MAX_LENGTH && utf8_is_continuation(source->text[offset]); i++) {
        offset++;
    }
    return offset;
}

static bool is_line_end(const Source *source, size_t offset) {
    const char *here = source->text + offset;
    return offset >= source->length || here[0] == '\n' || (here[0] == '\r' && here[1] == '\n');
}

// Adds the codepoint at `*offset`, moves past it, and returns the column after it.
static size_t add_next(Text *out, const Source *source, size_t *offset, size_t column) {
    const char *here = source->text + *offset;
    uint32_t codepoint = 0;
    size_t size = utf8_decode(here, source->length - *offset, &codepoint);
    *offset += size;
    if (codepoint != '\t') {
        return column + display_add(out, here, size);
    }
    int width = TAB_WIDTH - (int)(column % TAB_WIDTH);
    text_add_format(out, "%*s", width, "");
    return column + (size_t)width;
}

Carets excerpt_add(Text *out, Span span, Location start) {
    size_t offset = first_shown(span.source, start);
    size_t column = offset > start.line_start ? display_add_string(out, "...") : 0;
    Carets carets = {column, 0};
    for (size_t count = 0; count < MAX_CODEPOINTS && !is_line_end(span.source, offset); count++) {
        bool is_before = offset < start.offset;
        bool is_inside = !is_before && offset < span.end;
        column = add_next(out, span.source, &offset, column);
        carets.indent = is_before ? column : carets.indent;
        carets.width = is_inside ? column - carets.indent : carets.width;
    }
    if (!is_line_end(span.source, offset)) {
        text_add(out, "...");
    }
    carets.width += carets.width == 0;
    return carets;
}
