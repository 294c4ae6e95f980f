#include "tools/test/outline.h"

#include <string.h>

#include "emit/names.h"

// Deeper nodes are indented no further, so that the text grows only with their number.
enum {
    MAX_INDENTED_DEPTH = 60
};

typedef struct Reader {
    Arena *arena;
    Span rest;
    size_t depth;
    Outline outline;
} Reader;

// The next character that is no blank and no part of a comment, or NUL at the end.
static char peek(Reader *reader) {
    bool in_comment = false;
    for (Span *rest = &reader->rest; rest->start < rest->end; rest->start++) {
        char next = rest->source->text[rest->start];
        in_comment = next == ';' || (in_comment && next != '\n' && next != '\r');
        if (!in_comment && (next == '\0' || !strchr(" \t\r\n", next))) {
            return next;
        }
    }
    return '\0';
}

static bool take(Reader *reader, char wanted) {
    bool is_next = peek(reader) == wanted;
    reader->rest.start += is_next;
    return is_next;
}

static const char *take_name(Reader *reader) {
    peek(reader);
    Span *rest = &reader->rest;
    size_t start = rest->start;
    while (rest->start < rest->end && name_is_word_char(rest->source->text[rest->start])) {
        rest->start++;
    }
    return string_copy(reader->arena, rest->source->text + start, rest->start - start);
}

// tree-sitter escapes nothing between the quotes, so the closing one is told by the `)` after it.
// Returns 0 unless the text begins with such an argument.
static size_t quoted_length(const char *text) {
    if (*text != '"' && *text != '\'') {
        return 0;
    }
    for (size_t i = 1; text[i] && text[i] != '\n'; i++) {
        const char *rest = text + i + 1;
        if (i > 1 && text[i] == *text && rest[strspn(rest, " \t\r\n")] == ')') {
            return i + 1;
        }
    }
    return 0;
}

const char *outline_find_comment(const char *line) {
    while (*line && *line != ';') {
        size_t length = quoted_length(line);
        line += length > 0 ? length : 1;
    }
    return *line ? line : NULL;
}

// A name, a number, or text in quotes.
static const char *take_argument(Reader *reader) {
    Span *rest = &reader->rest;
    size_t length = peek(reader) ? quoted_length(rest->source->text + rest->start) : 0;
    if (length == 0) {
        return take_name(reader);
    }
    rest->start += length;
    return string_copy(reader->arena, rest->source->text + rest->start - length, length);
}

static bool may_have_argument(const char *name) {
    return strcmp(name, OUTLINE_MISSING) == 0 || strcmp(name, OUTLINE_UNEXPECTED) == 0;
}

// Reads `field: (name`. Returns NULL, or what is missing.
static const char *read_opener(Reader *reader) {
    OutlineNode node = {.depth = reader->depth, .field = take_name(reader)};
    if (*node.field && !take(reader, ':')) {
        return "`:` after a field's name";
    }
    if (!take(reader, '(')) {
        return reader->depth > 0 && !*node.field ? "`(` or `)`" : "`(`";
    }
    node.name = take_name(reader);
    node.argument = may_have_argument(node.name) ? take_argument(reader) : "";
    VEC_PUSH(reader->arena, &reader->outline, node);
    reader->depth++;
    if (*node.argument && peek(reader) != ')') {
        return "`)`";
    }
    return *node.name ? NULL : "the name of a rule or a token";
}

bool outline_read(Arena *arena, Span text, Outline *outline, Diagnostics *diagnostics) {
    Reader reader = {.arena = arena, .rest = text};
    const char *missing = NULL;
    size_t read_end = text.start;
    for (peek(&reader); !missing && reader.rest.start < text.end; peek(&reader)) {
        if (reader.depth > 0 && take(&reader, ')')) {
            reader.depth--;
        } else {
            missing = read_opener(&reader);
        }
        read_end = reader.rest.start;
    }
    missing = !missing && reader.depth > 0 ? "`)`" : missing;
    if (missing) {
        diagnostics_error(diagnostics, (Span){text.source, read_end, read_end},
                          "malformed tree: expected %s", missing);
    }
    *outline = reader.outline;
    return !missing;
}

bool outline_has_fields(Outline outline) {
    for (size_t i = 0; i < outline.count; i++) {
        if (*outline.items[i].field) {
            return true;
        }
    }
    return false;
}

static bool is_alike(OutlineNode left, OutlineNode right) {
    return left.depth == right.depth && strcmp(left.field, right.field) == 0 &&
           strcmp(left.name, right.name) == 0 && strcmp(left.argument, right.argument) == 0;
}

size_t outline_count_alike(Outline first, Outline second) {
    size_t count = 0;
    while (count < first.count && count < second.count &&
           is_alike(first.items[count], second.items[count])) {
        count++;
    }
    return count;
}

bool outline_equals(Outline first, Outline second) {
    return first.count == second.count && outline_count_alike(first, second) == first.count;
}

static const char *format_node(Arena *arena, OutlineNode node, size_t next_depth) {
    Text line = {.arena = arena};
    int levels = node.depth < MAX_INDENTED_DEPTH ? (int)node.depth : MAX_INDENTED_DEPTH;
    text_add_format(&line, "%*s%s%s(%s", 2 * levels, "", node.field, *node.field ? ": " : "",
                    node.name);
    text_add_format(&line, "%s%s", *node.argument ? " " : "", node.argument);
    for (size_t depth = next_depth; depth <= node.depth; depth++) {
        text_add_char(&line, ')');
    }
    return text_string(&line);
}

Strings outline_format(Arena *arena, Outline outline) {
    Strings lines = {0};
    for (size_t i = 0; i < outline.count; i++) {
        size_t next_depth = i + 1 < outline.count ? outline.items[i + 1].depth : 0;
        VEC_PUSH(arena, &lines, format_node(arena, outline.items[i], next_depth));
    }
    return lines;
}
