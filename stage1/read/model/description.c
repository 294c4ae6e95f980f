// A description is the run of comment lines directly above a declaration.
#include "base/utf8.h"
#include "read/model/builder.h"

static bool stands_above(Lexeme comment, Span below) {
    return comment.kind == META_TK_COMMENT && span_lines_before(below) == 1 &&
           span_follows(comment.span, below) && span_starts_line(comment.span);
}

// The text after the slashes and one space.
static Span strip_comment(Span span) {
    while (span.start < span.end && span_bytes(span)[0] == '/') {
        span.start++;
    }
    span.start += span.start < span.end && span_bytes(span)[0] == ' ';
    return span_trim_blanks(span);
}

// Whatever bytes the comment has, the description is a string of valid UTF-8.
static void add_line(Text *text, Span rest) {
    while (rest.start < rest.end) {
        uint32_t codepoint = span_take_codepoint(&rest);
        bool is_text = codepoint != 0 && !utf8_is_stray(codepoint);
        text_add_codepoint(text, is_text ? codepoint : UTF8_REPLACEMENT);
    }
}

// The index of the first comment of the run that ends before `end` and stands above `below`.
static size_t find_run(Lexemes comments, size_t end, Span below) {
    size_t start = end;
    while (stands_above(lexeme_at(comments, start - 1), below)) {
        below = comments.items[--start].span;
    }
    return start;
}

const char *build_description(const Builder *builder, Span span) {
    Lexemes comments = builder->syntax->comments;
    size_t end = lexemes_find(comments, span.start);
    size_t start = find_run(comments, end, span);
    Text text = {.arena = builder->arena};
    for (size_t i = start; i < end; i++) {
        text_add(&text, i > start ? "\n" : "");
        add_line(&text, strip_comment(comments.items[i].span));
    }
    return start < end ? text_string(&text) : NULL;
}
