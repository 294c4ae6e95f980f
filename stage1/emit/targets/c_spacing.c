#include "emit/targets/c_spacing.h"

#include <stdbool.h>
#include <string.h>

static const char indent[] = "    ";

// Copies a line, which has no newline, to a place that is not after it. Returns the copy's end.
static char *copy_line(char *out, const char *line, const char *end) {
    size_t width = strlen(indent);
    for (; (size_t)(end - line) >= width && memcmp(line, indent, width) == 0; line += width) {
        *out++ = '\t';
    }
    bool is_continued = end > line && end[-1] == '\\';
    end -= is_continued;
    while (is_continued && end - line > 1 && end[-1] == ' ' && end[-2] == ' ') {
        end--;
    }
    memmove(out, line, (size_t)(end - line));
    out += end - line;
    if (is_continued) {
        *out++ = '\\';
    }
    return out;
}

void c_respace(Text *text) {
    char *out = text->bytes;
    for (size_t start = 0; start < text->length;) {
        const char *line = text->bytes + start;
        const char *newline = memchr(line, '\n', text->length - start);
        size_t length = newline ? (size_t)(newline - line) : text->length - start;
        out = copy_line(out, line, line + length);
        if (newline) {
            *out++ = '\n';
        }
        start += length + 1;
    }
    text->length = (size_t)(out - text->bytes);
}
