#include "tools/test/lines.h"

#include <string.h>

#include "base/span.h"
#include "base/text.h"

static Line read_line(Arena *arena, Span rest) {
    const char *start = span_bytes(rest);
    const char *newline = memchr(start, '\n', span_length(rest));
    size_t length = newline ? (size_t)(newline - start) : span_length(rest);
    Line line = {.span = rest, .next = rest.start + length + (newline != NULL)};
    length -= newline && length > 0 && start[length - 1] == '\r';
    line.span.end = rest.start + length;
    while (length > 0 && (start[length - 1] == ' ' || start[length - 1] == '\t')) {
        length--;
    }
    line.text = string_copy(arena, start, length);
    return line;
}

Lines lines_split(Arena *arena, Span span) {
    Lines lines = {0};
    for (; span.start < span.end; span.start = VEC_LAST(&lines).next) {
        VEC_PUSH(arena, &lines, read_line(arena, span));
    }
    return lines;
}

bool line_holds_tree(Line line) {
    char first = line.text[strspn(line.text, " \t")];
    return first != '\0' && first != ';';
}
