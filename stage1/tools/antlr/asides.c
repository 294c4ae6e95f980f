#include "tools/antlr/asides.h"

#include <stdlib.h>
#include <string.h>

#include "base/span.h"
#include "base/utf8.h"

enum {
    REPLACEMENT_CHARACTER = 0xFFFD
};

typedef VEC(Span) Lines;

static int compare_places(const void *left, const void *right) {
    size_t first = ((const Aside *)left)->span.start;
    size_t second = ((const Aside *)right)->span.start;
    return (first > second) - (first < second);
}

void asides_sort(Asides *asides) {
    if (asides->count > 1) {
        qsort(asides->items, asides->count, sizeof(Aside), compare_places);
    }
}

static size_t count_leading(Span span, const char *bytes) {
    size_t count = strspn(span_bytes(span), bytes);
    return count < span_length(span) ? count : span_length(span);
}

static Lines split_lines(Arena *arena, Span rest) {
    Lines lines = {0};
    for (bool has_more = true; has_more;) {
        const char *end = memchr(span_bytes(rest), '\n', span_length(rest));
        has_more = end != NULL;
        Span line = {rest.source, rest.start, end ? (size_t)(end - rest.source->text) : rest.end};
        rest.start = line.end + 1;
        line.end -= line.end > line.start && line.source->text[line.end - 1] == '\r';
        VEC_PUSH(arena, &lines, span_trim_blanks(line));
    }
    return lines;
}

// The column of stars that many block comments have.
static void remove_stars(Lines *lines) {
    for (size_t i = 0; i < lines->count; i++) {
        Span *line = &lines->items[i];
        Span text = span_trim(*line, count_leading(*line, " \t"), 0);
        size_t stars = count_leading(text, "*");
        if (stars > 0) {
            *line = span_trim(text, stars, 0);
        }
    }
}

// The first line begins in the midst of another, so its indentation tells nothing.
static void remove_margin(Lines *lines) {
    size_t margin = SIZE_MAX;
    for (size_t i = 1; i < lines->count; i++) {
        size_t indentation = count_leading(lines->items[i], " \t");
        margin = span_length(lines->items[i]) > 0 && indentation < margin ? indentation : margin;
    }
    for (size_t i = 0; i < lines->count; i++) {
        size_t indentation = count_leading(lines->items[i], " \t");
        lines->items[i].start += i > 0 && margin < indentation ? margin : indentation;
    }
}

static void remove_blank_ends(Lines *lines) {
    while (lines->count > 1 && span_length(VEC_LAST(lines)) == 0) {
        lines->count--;
    }
    while (lines->count > 1 && span_length(lines->items[0]) == 0) {
        lines->items++;
        lines->count--;
    }
}

// Whatever bytes the line has, the result is a string of valid UTF-8.
static const char *line_text(Arena *arena, const char *lead, Span rest) {
    Text text = {.arena = arena};
    text_add(&text, span_length(rest) > 0 ? lead : "");
    while (rest.start < rest.end) {
        uint32_t codepoint = 0;
        rest.start += utf8_decode(span_bytes(rest), span_length(rest), &codepoint);
        bool is_text = codepoint != 0 && !utf8_is_stray(codepoint);
        text_add_codepoint(&text, is_text ? codepoint : REPLACEMENT_CHARACTER);
    }
    return text_string(&text);
}

Strings aside_lines(Arena *arena, Aside aside) {
    Strings result = {0};
    if (!aside.is_code && span_bytes(aside.span)[1] == '/') {
        Span rest = span_trim_blanks(span_trim(aside.span, 2, 0));
        VEC_PUSH(arena, &result, line_text(arena, "", rest));
        return result;
    }
    Lines lines = split_lines(arena, aside.is_code ? aside.span : span_trim(aside.span, 2, 2));
    if (!aside.is_code) {
        remove_stars(&lines);
    }
    remove_margin(&lines);
    remove_blank_ends(&lines);
    for (size_t i = 0; i < lines.count; i++) {
        VEC_PUSH(arena, &result, line_text(arena, " ", lines.items[i]));
    }
    return result;
}

static bool stands_above(Aside aside, Span below) {
    return !aside.is_code && aside.span.end <= below.start && span_lines_before(below) == 1 &&
           span_follows(aside.span, below) && span_starts_line(aside.span);
}

const char *asides_describe(Arena *arena, Asides asides, Span below) {
    size_t end = 0;
    while (end < asides.count && asides.items[end].span.start < below.start) {
        end++;
    }
    size_t start = end;
    while (start > 0 && stands_above(asides.items[start - 1], below)) {
        below = asides.items[--start].span;
    }
    Text text = {.arena = arena};
    for (size_t i = start; i < end; i++) {
        Strings lines = aside_lines(arena, asides.items[i]);
        for (size_t j = 0; j < lines.count; j++) {
            const char *line = lines.items[j] + strspn(lines.items[j], "/");
            text_add_format(&text, "%s%s", i > start || j > 0 ? "\n" : "", line + (*line == ' '));
        }
    }
    return start < end ? text_string(&text) : NULL;
}
