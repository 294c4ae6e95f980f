#include "emit/template/line.h"

#include <stdbool.h>
#include <string.h>

#include "base/text.h"

#define BLANKS " \t"

enum {
    TAB_WIDTH = 4
};

static const char *const leaders[] = {"///", "//!", "//", "/*", "<!--", "#", "*"};
static const char *const closers[] = {"*/", "-->"};

static const struct {
    const char *word;
    LineKind kind;
} directives[] = {
    {"@if", LINE_IF},   {"@else", LINE_ELSE},       {"@each", LINE_EACH},
    {"@end", LINE_END}, {"@include", LINE_INCLUDE},
};

size_t template_margin_length(const char *line) {
    size_t length = strspn(line, BLANKS);
    for (size_t i = 0; i < COUNT_OF(leaders); i++) {
        if (string_starts_with(line + length, leaders[i])) {
            length += strlen(leaders[i]);
            return length + strspn(line + length, BLANKS);
        }
    }
    return length;
}

size_t template_width(const char *line, size_t length) {
    size_t width = 0;
    for (size_t i = 0; i < length; i++) {
        width += line[i] == '\t' ? TAB_WIDTH : 1;
    }
    return width;
}

// The next word, unless that only closes the comment.
static const char *read_argument(Arena *arena, const char *text) {
    text += strspn(text, BLANKS);
    for (size_t i = 0; i < COUNT_OF(closers); i++) {
        if (string_starts_with(text, closers[i])) {
            return "";
        }
    }
    return string_copy(arena, text, strcspn(text, BLANKS "\n"));
}

static TemplateLine read_line(Arena *arena, const char *text) {
    static const char c_include[] = "#include \"";
    if (string_starts_with(text, c_include) && !strstr(text, "@{")) {
        const char *name = text + strlen(c_include);
        return (TemplateLine){LINE_C_INCLUDE, text, string_copy(arena, name, strcspn(name, "\""))};
    }
    size_t margin = template_margin_length(text);
    size_t word_length = strcspn(text + margin, BLANKS "\n");
    bool has_leader = margin > strspn(text, BLANKS);
    for (size_t i = 0; has_leader && i < COUNT_OF(directives); i++) {
        const char *word = directives[i].word;
        if (word_length == strlen(word) && string_starts_with(text + margin, word)) {
            const char *argument = read_argument(arena, text + margin + word_length);
            return (TemplateLine){directives[i].kind, text, argument};
        }
    }
    return (TemplateLine){LINE_TEXT, text, NULL};
}

TemplateLines template_split_lines(Arena *arena, const char *text) {
    TemplateLines lines = {0};
    while (*text) {
        size_t length = strcspn(text, "\n");
        length += text[length] == '\n';
        VEC_PUSH(arena, &lines, read_line(arena, string_copy(arena, text, length)));
        text += length;
    }
    return lines;
}
