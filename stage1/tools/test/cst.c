#include "tools/test/cst.h"

#include <string.h>

#include "base/span.h"
#include "tools/test/lines.h"

typedef struct Printer {
    Arena *arena;
    const char *input;
    Numbers row_starts;
    size_t width; // The room for a point, less its first three characters.
    Strings lines;
} Printer;

// Both count from 0, and the column in bytes.
typedef struct Point {
    size_t row, column;
} Point;

static size_t count_further_digits(size_t number) {
    size_t count = 0;
    for (; number >= 10; number /= 10) {
        count++;
    }
    return count;
}

static Printer printer_new(Arena *arena, Span input) {
    Printer printer = {.arena = arena,
                       .input = span_bytes(input),
                       .row_starts = numbers_zeroed(arena, 1),
                       .width = 1};
    Lines rows = lines_split(arena, input);
    for (size_t row = 0; row < rows.count; row++) {
        Line line = rows.items[row];
        size_t width = count_further_digits(row) + count_further_digits(span_length(line.span)) + 1;
        printer.width = MAX_OF(width, printer.width);
        if (line.next > line.span.end) {
            numbers_push(arena, &printer.row_starts, line.next - input.start);
        }
    }
    return printer;
}

static Point point_at(const Printer *printer, size_t offset) {
    size_t row = numbers_floor_index(printer->row_starts, (uint32_t)offset);
    return (Point){row, offset - printer->row_starts.items[row]};
}

static void add_point(Text *out, const Printer *printer, Point point) {
    size_t digits = count_further_digits(point.row) + count_further_digits(point.column);
    int padding = printer->width > digits ? (int)(printer->width - digits) : 1;
    text_add_format(out, "%zu:%zu%*s", point.row, point.column, padding, "");
}

static Text begin_line(const Printer *printer, Point start, Point end, size_t depth) {
    Text line = {.arena = printer->arena};
    add_point(&line, printer, start);
    text_add(&line, "- ");
    add_point(&line, printer, end);
    text_add_format(&line, "%*s", (int)(2 * depth + 2), "");
    return line;
}

static void add_quoted(Text *out, const char *text, size_t length) {
    static const char special[] = "\n\r\t\v\f\\`\"";
    static const char letters[] = "nrtvf\\`\"0"; // The last is for the NUL that ends `special`.
    text_add_char(out, '`');
    for (size_t i = 0; i < length; i++) {
        const char *found = strchr(special, text[i]);
        text_add(out, found ? "\\" : "");
        text_add_bytes(out, found ? &letters[found - special] : &text[i], 1);
    }
    text_add_char(out, '`');
}

static void print_rows_of_leaf(Printer *printer, OutlineNode leaf) {
    for (size_t offset = leaf.start; offset < leaf.end;) {
        const char *text = printer->input + offset;
        const char *newline = memchr(text, '\n', leaf.end - offset);
        size_t length = newline ? (size_t)(newline - text) + 1 : leaf.end - offset;
        Point start = point_at(printer, offset);
        Point end = {start.row, start.column + length};
        // tree-sitter gives every row the column at which the first begins.
        start.column = point_at(printer, leaf.start).column;
        Text line = begin_line(printer, start, end, leaf.depth + 1);
        add_quoted(&line, text, length);
        VEC_PUSH(printer->arena, &printer->lines, text_string(&line));
        offset += length;
    }
}

static void print_node(Printer *printer, OutlineNode node, bool is_leaf) {
    Point start = point_at(printer, node.start);
    Point end = point_at(printer, node.end);
    Text line = begin_line(printer, start, end, node.depth);
    text_add_format(&line, "%s%s%s", node.field, *node.field ? ": " : "", node.name);
    if (is_leaf && start.row == end.row && node.start < node.end) {
        text_add_char(&line, ' ');
        add_quoted(&line, printer->input + node.start, node.end - node.start);
    }
    VEC_PUSH(printer->arena, &printer->lines, text_string(&line));
    if (is_leaf && start.row < end.row) {
        print_rows_of_leaf(printer, node);
    }
}

Strings cst_format(Arena *arena, Outline outline, Span input) {
    Printer printer = printer_new(arena, input);
    for (size_t i = 0; i < outline.count; i++) {
        bool is_leaf =
            i + 1 == outline.count || outline.items[i + 1].depth <= outline.items[i].depth;
        print_node(&printer, outline.items[i], is_leaf);
    }
    return printer.lines;
}
