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

static size_t next_line(const Text *text, size_t start) {
    const char *newline = memchr(text->bytes + start, '\n', text->length - start);
    return newline ? (size_t)(newline - text->bytes) + 1 : text->length;
}

static bool is_comment(const Text *text, size_t start) {
    while (start < text->length && text->bytes[start] == ' ') {
        start++;
    }
    return text->length - start >= 2 && memcmp(text->bytes + start, "//", 2) == 0;
}

void c_keep_only_headings(Text *text) {
    size_t length = 0;
    for (size_t start = 0; start < text->length;) {
        size_t code = start;
        while (is_comment(text, code)) {
            code = next_line(text, code);
        }
        size_t end = next_line(text, code);
        bool is_heading = code == text->length || text->bytes[code] == '\n';
        size_t kept = is_heading ? start : code;
        memmove(text->bytes + length, text->bytes + kept, end - kept);
        length += end - kept;
        start = end;
    }
    text->length = length;
}
