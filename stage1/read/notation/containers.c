#include "read/notation/containers.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum {
    TAB_STOP = 4,
    MOST_LIST_DIGITS = 9,
    LEAST_BREAK_MARKS = 3,
};

void line_skip_blanks(LineCursor *line, size_t columns) {
    for (; columns > 0 && line->at < line->end && (*line->at == ' ' || *line->at == '\t');
         columns--) {
        line->column++;
        line->at += *line->at == ' ' || line->column % TAB_STOP == 0;
    }
}

size_t line_indent(LineCursor line) {
    size_t start = line.column;
    line_skip_blanks(&line, SIZE_MAX);
    return line.column - start;
}

bool line_is_blank(LineCursor line) {
    line_skip_blanks(&line, SIZE_MAX);
    return line.at == line.end;
}

bool line_is_break(LineCursor line) {
    line_skip_blanks(&line, MARKDOWN_CODE_INDENT - 1);
    if (line.at == line.end || strspn(line.at, "*-_") == 0) {
        return false;
    }
    size_t count = 0;
    for (char mark = *line.at; line.at < line.end && *line.at == mark; count++) {
        line.at++;
        line_skip_blanks(&line, SIZE_MAX);
    }
    return line.at == line.end && count >= LEAST_BREAK_MARKS;
}

static void skip_bytes(LineCursor *line, size_t count) {
    line->at += count;
    line->column += count;
}

static bool take_quote_marker(LineCursor *line) {
    LineCursor rest = *line;
    line_skip_blanks(&rest, MARKDOWN_CODE_INDENT - 1);
    if (rest.at == rest.end || *rest.at != '>') {
        return false;
    }
    skip_bytes(&rest, 1);
    line_skip_blanks(&rest, 1);
    *line = rest;
    return true;
}

static bool take_margin(Container container, LineCursor *line) {
    if (container.is_quote) {
        return take_quote_marker(line);
    }
    bool continues = line_indent(*line) >= container.width || line_is_blank(*line);
    line_skip_blanks(line, continues ? container.width : 0);
    return continues;
}

size_t containers_continue(Containers open, LineCursor *line) {
    size_t count = 0;
    while (count < open.count && take_margin(open.items[count], line)) {
        count++;
    }
    return count;
}

// `-`, `+`, `*`, `1.` or `1)`. Returns 0 for anything else.
static size_t list_marker_length(const char *text) {
    size_t digit_count = strspn(text, "0123456789");
    bool has_mark = strspn(text + digit_count, digit_count > 0 ? ".)" : "-+*") > 0;
    return has_mark && digit_count <= MOST_LIST_DIGITS ? digit_count + 1 : 0;
}

static bool take_list_marker(LineCursor *line, Container *item) {
    LineCursor rest = *line;
    line_skip_blanks(&rest, MARKDOWN_CODE_INDENT - 1);
    size_t length = list_marker_length(rest.at);
    bool is_later_number = length > 1 && strtol(rest.at, NULL, 10) != 1;
    skip_bytes(&rest, length);
    size_t gap = line_indent(rest);
    if (length == 0 || (gap == 0 && rest.at < rest.end) || line_is_break(*line)) {
        return false;
    }
    gap = gap > MARKDOWN_CODE_INDENT || line_is_blank(rest) ? 1 : gap;
    item->needs_break = is_later_number || line_is_blank(rest);
    item->width = rest.column + gap - line->column;
    line_skip_blanks(&rest, gap);
    *line = rest;
    return true;
}

// `[^name]:`
static bool take_footnote_marker(Arena *arena, LineCursor *line, Container *footnote) {
    LineCursor rest = *line;
    line_skip_blanks(&rest, MARKDOWN_CODE_INDENT - 1);
    if (!string_starts_with(rest.at, "[^")) {
        return false;
    }
    const char *name = rest.at + 2;
    size_t length = strcspn(name, "]\n");
    if (!string_starts_with(name + length, "]:")) {
        return false;
    }
    footnote->footnote = string_copy(arena, name, length);
    footnote->width = MARKDOWN_CODE_INDENT;
    skip_bytes(&rest, length + strlen("[^]:"));
    line_skip_blanks(&rest, SIZE_MAX);
    *line = rest;
    return true;
}

// As in mdBook, the `:` needs no blank after it.
static bool take_definition_marker(LineCursor *line, Container *definition) {
    LineCursor rest = *line;
    line_skip_blanks(&rest, MARKDOWN_CODE_INDENT - 1);
    if (rest.at == rest.end || *rest.at != ':') {
        return false;
    }
    skip_bytes(&rest, 1);
    line_skip_blanks(&rest, line_indent(rest) > MARKDOWN_CODE_INDENT ? 1 : SIZE_MAX);
    definition->is_definition = true;
    definition->width = rest.column - line->column;
    *line = rest;
    return true;
}

bool containers_begin(Arena *arena, LineCursor *line, bool may_define, Container *container) {
    *container = (Container){.is_quote = take_quote_marker(line)};
    return container->is_quote || take_list_marker(line, container) ||
           take_footnote_marker(arena, line, container) ||
           (may_define && take_definition_marker(line, container));
}

const char *containers_margin(Arena *arena, Containers open) {
    Text margin = {.arena = arena};
    for (size_t i = 0; i < open.count; i++) {
        text_add_format(&margin, "%*s", (int)open.items[i].width,
                        open.items[i].is_quote ? "> " : "");
    }
    return text_string(&margin);
}
