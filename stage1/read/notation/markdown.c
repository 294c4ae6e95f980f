#include "read/notation/markdown.h"

#include <string.h>

#include "base/span.h"
#include "read/notation/containers.h"

enum {
    LEAST_FENCE_LENGTH = 3,
    MOST_CONTAINERS = 100, // Deeper markers are text, which keeps the scan linear.
};

// The HTML blocks that blank lines do not end, so that a fence inside one is no fence.
static const struct {
    const char *opener, *closer;
} html_blocks[] = {
    {"<!--", "-->"},        {"<pre", "</pre>"},           {"<script", "</script>"},
    {"<style", "</style>"}, {"<textarea", "</textarea>"},
};

typedef struct Scanner {
    Arena *arena;
    const Source *source;
    Dialect dialect;
    Markdown *markdown;
    Containers open;
    Fence *fence; // The one that is open, or NULL.
    size_t fence_indent;
    const char *html_closer; // Of the HTML block that is open, or NULL.
    bool is_in_paragraph;
    bool follows_paragraph; // It is the last block of the innermost container.
} Scanner;

static Span span_of(const Scanner *scanner, const char *start, const char *end) {
    const char *text = scanner->source->text;
    return (Span){scanner->source, (size_t)(start - text), (size_t)(end - text)};
}

static LineCursor trim(LineCursor line) {
    line_skip_blanks(&line, SIZE_MAX);
    while (line.end > line.at && (line.end[-1] == ' ' || line.end[-1] == '\t')) {
        line.end--;
    }
    return line;
}

// Of the backticks or tildes with which the line would open a fence; else 0.
static size_t fence_length(LineCursor line) {
    const char *start = trim(line).at;
    size_t length = strspn(start, *start == '~' ? "~" : "`");
    bool is_code_span =
        *start == '`' && memchr(start + length, '`', (size_t)(line.end - start) - length);
    bool is_indented = line_indent(line) >= MARKDOWN_CODE_INDENT;
    return length < LEAST_FENCE_LENGTH || is_code_span || is_indented ? 0 : length;
}

static void open_fence(Scanner *scanner, LineCursor line) {
    const char *start = trim(line).at;
    const char *marker_end = start + fence_length(line);
    LineCursor info = trim((LineCursor){marker_end, line.end, 0});
    scanner->fence = ARENA_NEW(scanner->arena, Fence);
    *scanner->fence = (Fence){.span = span_of(scanner, start, line.end),
                              .marker = span_of(scanner, start, marker_end),
                              .info = span_of(scanner, info.at, info.end),
                              .margin = containers_margin(scanner->arena, scanner->open)};
    scanner->fence_indent = line_indent(line);
    VEC_PUSH(scanner->arena, &scanner->markdown->fences, scanner->fence);
}

static bool closes_fence(const Scanner *scanner, LineCursor line) {
    Span marker = scanner->fence->marker;
    LineCursor text = trim(line);
    size_t length = fence_length(line);
    return length >= span_length(marker) && text.at + length == text.end &&
           *text.at == *span_bytes(marker);
}

static void continue_fence(Scanner *scanner, LineCursor line) {
    Fence *fence = scanner->fence;
    fence->span.end = span_of(scanner, line.at, line.end).end;
    if (closes_fence(scanner, line)) {
        scanner->fence = NULL;
        return;
    }
    line_skip_blanks(&line, scanner->fence_indent);
    VEC_PUSH(scanner->arena, &fence->lines, span_of(scanner, line.at, line.end));
}

static const char *find_html_closer(LineCursor line) {
    line_skip_blanks(&line, MARKDOWN_CODE_INDENT - 1);
    for (size_t i = 0; i < COUNT_OF(html_blocks); i++) {
        size_t length = strlen(html_blocks[i].opener);
        if (strncmp(line.at, html_blocks[i].opener, length) == 0 &&
            (line.at[1] == '!' || strchr("> \t\r\n", line.at[length]))) {
            return html_blocks[i].closer;
        }
    }
    return NULL;
}

static void continue_html(Scanner *scanner, LineCursor line) {
    const char *text = string_copy(scanner->arena, line.at, (size_t)(line.end - line.at));
    if (strstr(text, scanner->html_closer)) {
        scanner->html_closer = NULL;
    }
}

static void add_to_footnote(Scanner *scanner, const char *name, LineCursor text) {
    Markdown *markdown = scanner->markdown;
    bool is_new = false;
    uint32_t number = interner_add_string(&markdown->footnote_names, name, &is_new);
    if (is_new) {
        VEC_PUSH(scanner->arena, &markdown->footnote_texts, (Text){.arena = scanner->arena});
    }
    Text *note = &markdown->footnote_texts.items[number];
    text_add(note, is_new ? "" : " ");
    text_add_bytes(note, text.at, (size_t)(text.end - text.at));
}

// `[!NOTE]` and the like, on the first line of a quote.
static bool is_admonition_tag(const Scanner *scanner, LineCursor text) {
    bool is_in_quote = scanner->open.count > 0 && VEC_LAST(&scanner->open).is_quote;
    return is_in_quote && !scanner->is_in_paragraph && string_starts_with(text.at, "[!") &&
           text.at + strcspn(text.at, "] \n") == text.end - 1;
}

static void add_prose(Scanner *scanner, LineCursor text) {
    Prose prose = {span_of(scanner, text.at, text.end),
                   containers_margin(scanner->arena, scanner->open)};
    VEC_PUSH(scanner->arena, &scanner->markdown->prose, prose);
    scanner->is_in_paragraph =
        *text.at != '#' && !line_is_break(text) && !is_admonition_tag(scanner, text);
    scanner->follows_paragraph = scanner->is_in_paragraph;
    if (scanner->open.count > 0 && scanner->open.items[0].footnote) {
        add_to_footnote(scanner, scanner->open.items[0].footnote, text);
    }
}

// A definition follows its term or another definition, inside the containers that are continued.
static bool may_define(const Scanner *scanner, size_t continued) {
    bool has_place = continued < scanner->open.count ? scanner->open.items[continued].is_definition
                                                     : scanner->follows_paragraph;
    return has_place && scanner->dialect == DIALECT_DEFINITION_LISTS;
}

static bool interrupts_with_container(const Scanner *scanner, LineCursor line, size_t continued) {
    Container container;
    return containers_begin(scanner->arena, &line, may_define(scanner, continued), &container) &&
           !(container.needs_break && continued == scanner->open.count);
}

// Whether the line is more of an open paragraph, which it may be without any margin.
static bool continues_paragraph(const Scanner *scanner, LineCursor line, size_t continued) {
    return scanner->is_in_paragraph && !line_is_blank(line) && fence_length(line) == 0 &&
           !find_html_closer(line) && *trim(line).at != '#' && !line_is_break(line) &&
           !interrupts_with_container(scanner, line, continued);
}

// Closes the containers that the line does not continue, and opens those that it begins.
static void change_containers(Scanner *scanner, LineCursor *line, size_t continued) {
    bool allows_definition = may_define(scanner, continued);
    scanner->follows_paragraph &= continued == scanner->open.count && line_is_blank(*line);
    while (scanner->open.count > continued) {
        scanner->open.count--;
    }
    Container container;
    while (scanner->open.count < MOST_CONTAINERS &&
           containers_begin(scanner->arena, line, allows_definition, &container)) {
        VEC_PUSH(scanner->arena, &scanner->open, container);
        allows_definition = false;
    }
}

static void begin_leaf(Scanner *scanner, LineCursor line) {
    scanner->is_in_paragraph = false;
    scanner->fence = NULL;
    scanner->html_closer = find_html_closer(line);
    if (scanner->html_closer) {
        continue_html(scanner, line);
    } else if (fence_length(line) > 0) {
        open_fence(scanner, line);
    } else if (!line_is_blank(line) && line_indent(line) < MARKDOWN_CODE_INDENT) {
        add_prose(scanner, trim(line));
    }
}

static void scan_line(Scanner *scanner, LineCursor line) {
    size_t continued = containers_continue(scanner->open, &line);
    bool continues_all = continued == scanner->open.count;
    if (continues_all && scanner->fence) {
        continue_fence(scanner, line);
    } else if (continues_all && scanner->html_closer) {
        continue_html(scanner, line);
    } else if (continues_paragraph(scanner, line, continued)) {
        add_prose(scanner, trim(line));
    } else {
        change_containers(scanner, &line, continued);
        begin_leaf(scanner, line);
    }
}

// A block inside a container needs none: the first line with no margin ends it.
static const char *find_closer(const Scanner *scanner) {
    if (scanner->open.count > 0) {
        return NULL;
    }
    return scanner->fence ? span_string(scanner->arena, scanner->fence->marker)
                          : scanner->html_closer;
}

const Markdown *markdown_scan(Arena *arena, const Source *source, Dialect dialect) {
    Scanner scanner = {.arena = arena,
                       .source = source,
                       .dialect = dialect,
                       .markdown = ARENA_NEW(arena, Markdown)};
    scanner.markdown->footnote_names.arena = arena;
    const char *end = source->text + source->length;
    for (const char *start = source->text; start < end;) {
        const char *newline = memchr(start, '\n', (size_t)(end - start));
        LineCursor line = {start, newline ? newline : end, 0};
        line.end -= line.end > start && line.end[-1] == '\r';
        scan_line(&scanner, line);
        start = newline ? newline + 1 : end;
    }
    scanner.markdown->closer = find_closer(&scanner);
    scanner.markdown->open_fence = scanner.fence;
    return scanner.markdown;
}

const char *markdown_footnote(const Markdown *markdown, const char *name) {
    uint32_t number = interner_find_string(&markdown->footnote_names, name);
    return number == INTERNER_ABSENT ? NULL : text_string(&markdown->footnote_texts.items[number]);
}
