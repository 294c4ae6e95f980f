#include "base/span.h"

#include <string.h>

#include "base/text.h"
#include "base/utf8.h"

enum {
    BRIEF_BYTES = 48
};

const char *span_bytes(Span span) {
    return span.source->text + span.start;
}

size_t span_length(Span span) {
    return span.end - span.start;
}

const char *span_string(Arena *arena, Span span) {
    return string_copy(arena, span_bytes(span), span_length(span));
}

uint32_t span_take_codepoint(Span *rest) {
    uint32_t codepoint = 0;
    rest->start += utf8_decode(span_bytes(*rest), span_length(*rest), &codepoint);
    return codepoint;
}

const char *span_brief(Arena *arena, Span span) {
    Text brief = {.arena = arena};
    while (span.start < span.end && brief.length < BRIEF_BYTES) {
        text_add_codepoint(&brief, span_take_codepoint(&span));
    }
    text_add(&brief, span.start < span.end ? "..." : "");
    return text_string(&brief);
}

bool span_equals(Span span, const char *text) {
    return span_length(span) == strlen(text) && memcmp(span_bytes(span), text, strlen(text)) == 0;
}

Span span_through(Span first, Span last) {
    return (Span){first.source, first.start, last.end};
}

Span span_trim(Span span, size_t front, size_t back) {
    return (Span){span.source, span.start + front, span.end - back};
}

static bool is_line_end(char byte) {
    return byte == '\n' || byte == '\r';
}

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

Span span_trim_blanks(Span span) {
    while (span.end > span.start && is_blank(span.source->text[span.end - 1])) {
        span.end--;
    }
    return span;
}

bool span_starts_line(Span span) {
    size_t offset = span_trim_blanks((Span){span.source, 0, span.start}).end;
    return offset == 0 || is_line_end(span.source->text[offset - 1]);
}

size_t span_lines_before(Span span) {
    const char *text = span.source->text;
    size_t count = 0;
    for (size_t i = span.start; i > 0 && (is_blank(text[i - 1]) || is_line_end(text[i - 1])); i--) {
        count += text[i - 1] == '\n' || (text[i - 1] == '\r' && text[i] != '\n');
    }
    return count;
}

bool span_follows(Span first, Span second) {
    size_t gap = second.start - first.end;
    return strspn(first.source->text + first.end, " \t\r\n") >= gap;
}
