#include "tools/test/corpus.h"

#include <string.h>

#include "base/encoding.h"
#include "tools/test/attributes.h"

enum {
    LEAST_RULER_LENGTH = 3
};

typedef struct Reader {
    Lines lines;
    const char *suffix; // What follows the first ruler of the file must follow each.
} Reader;

// The numbers of the lines that are its two rulers.
typedef struct Heading {
    size_t opener, closer;
} Heading;

// Returns 0 unless the line is a ruler made of that character.
static size_t ruler_length(const Reader *reader, size_t line, const char *character) {
    const char *text = reader->lines.items[line].text;
    size_t length = strspn(text, character);
    return length >= LEAST_RULER_LENGTH && strcmp(text + length, reader->suffix) == 0 ? length : 0;
}

static const char *find_suffix(Lines lines) {
    for (size_t i = 0; i < lines.count; i++) {
        size_t length = strspn(lines.items[i].text, "=");
        if (length >= LEAST_RULER_LENGTH) {
            return lines.items[i].text + length;
        }
    }
    return "";
}

// A blank line may come only before an attribute, so that a ruler in an input begins no header.
static bool may_be_in_header(const Reader *reader, size_t line, size_t opener) {
    const Line *lines = reader->lines.items;
    if (*lines[line].text == '\0') {
        return line > opener + 1;
    }
    bool follows_blank = *lines[line - 1].text == '\0';
    return !ruler_length(reader, line, "=") && !ruler_length(reader, line, "-") &&
           (!follows_blank || lines[line].text[strspn(lines[line].text, " \t")] == ':');
}

// The first at or after the line. If there is none, its opener is the number of lines.
static Heading find_heading(const Reader *reader, size_t line) {
    size_t count = reader->lines.count;
    for (size_t opener = line; opener < count; opener++) {
        if (!ruler_length(reader, opener, "=")) {
            continue;
        }
        size_t closer = opener + 1;
        while (closer < count && may_be_in_header(reader, closer, opener)) {
            closer++;
        }
        if (closer > opener + 1 && closer < count && ruler_length(reader, closer, "=")) {
            return (Heading){opener, closer};
        }
    }
    return (Heading){count, count};
}

// The longest, and the last among equals, so that an input may hold shorter ones. 0 if none.
static size_t find_divider(const Reader *reader, size_t start, size_t end) {
    size_t divider = 0;
    size_t longest = 1;
    for (size_t line = start; line < end; line++) {
        size_t length = ruler_length(reader, line, "-");
        if (length >= longest) {
            longest = length;
            divider = line;
        }
    }
    return divider;
}

// Sets the input and the expected tree from the lines [start, end).
static bool read_body(const Reader *reader, Case *test, size_t start, size_t end) {
    const Line *lines = reader->lines.items;
    size_t divider = find_divider(reader, start, end);
    if (divider == 0) {
        return false;
    }
    const Source *source = test->name_span.source;
    size_t input_start = lines[start].span.start;
    size_t input_end = divider > start ? lines[divider - 1].span.end : input_start;
    test->input = (Span){source, input_start, input_end};
    test->expected = (Span){source, lines[divider].next, lines[end - 1].next};
    return true;
}

static void explain_header(Diagnostic *diagnostic) {
    diagnostic_note(diagnostic, "a case begins with its name between two lines of `===`");
}

// Text may come before the first case, but a ruler in it is likely a case that would never run.
static void check_preamble(const Reader *reader, size_t end, Diagnostics *diagnostics) {
    for (size_t line = 0; line < end; line++) {
        if (ruler_length(reader, line, "=")) {
            Diagnostic *warning = diagnostics_warning(diagnostics, reader->lines.items[line].span,
                                                      "this ruler begins no case");
            explain_header(warning);
            return;
        }
    }
}

// The first line that begins as a ruler of `=`, whatever ends the lines; NULL if there is none.
static const char *find_first_ruler(const Source *source) {
    for (size_t i = 0; i < source->length; i++) {
        bool is_line_start = i == 0 || source->text[i - 1] == '\n' || source->text[i - 1] == '\r';
        if (is_line_start && strspn(source->text + i, "=") >= LEAST_RULER_LENGTH) {
            return source->text + i;
        }
    }
    return NULL;
}

bool corpus_has_ruler(const Source *source) {
    return find_first_ruler(source) != NULL;
}

// In any other file, a bare CR is a character of an input.
static bool has_bare_line_ends(const Source *source) {
    const char *ruler = find_first_ruler(source);
    const char *end = ruler ? ruler + strcspn(ruler, "\r\n") : "";
    return end[0] == '\r' && end[1] != '\n';
}

// Elsewhere a ruler with a bare CR goes unseen, and its case would be part of the one before.
static void check_line_ends(Arena *arena, const Reader *reader, Diagnostics *diagnostics) {
    const char *ending = string_format(arena, "===%s\r", reader->suffix);
    for (size_t i = 0; i < reader->lines.count; i++) {
        Line line = reader->lines.items[i];
        if (strstr(line.text, ending) && (*line.text == '=' || strstr(line.text, "\r==="))) {
            Diagnostic *warning = diagnostics_warning(
                diagnostics, line.span, "a ruler that ends in a bare CR begins no case here");
            diagnostic_help(warning, "give the whole file one kind of line end");
            return;
        }
    }
}

Cases corpus_read(Arena *arena, const Source *source, const Grammar *grammar,
                  Diagnostics *diagnostics) {
    source = has_bare_line_ends(source) ? encoding_with_line_feeds(arena, source) : source;
    Lines lines = lines_split(arena, (Span){source, 0, source->length});
    Reader reader = {lines, find_suffix(lines)};
    Cases cases = {0};
    Heading heading = find_heading(&reader, 0);
    if (heading.opener == lines.count) {
        explain_header(
            diagnostics_error(diagnostics, (Span){source, 0, 0}, "no case in this file"));
    } else {
        check_preamble(&reader, heading.opener, diagnostics);
    }
    check_line_ends(arena, &reader, diagnostics);
    while (heading.opener < lines.count) {
        Heading next = find_heading(&reader, heading.closer + 1);
        size_t known_errors = diagnostics->error_count;
        Case test = attributes_read(lines.items + heading.opener + 1,
                                    heading.closer - heading.opener - 1, grammar, diagnostics);
        if (!read_body(&reader, &test, heading.closer + 1, next.opener)) {
            diagnostics_error(diagnostics, test.name_span,
                              "this case has no line `---%s` after its input", reader.suffix);
        }
        if (diagnostics->error_count == known_errors) {
            VEC_PUSH(arena, &cases, test);
        }
        heading = next;
    }
    return cases;
}
