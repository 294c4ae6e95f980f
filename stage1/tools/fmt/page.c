#include "tools/fmt/page.h"

#include "tools/fmt/box.h"

static const char *find_line_end(const Source *source) {
    for (size_t i = 0; i < source->length && source->text[i] != '\n'; i++) {
        if (source->text[i] == '\r') {
            return source->text[i + 1] == '\n' ? "\r\n" : "\r";
        }
    }
    return "\n";
}

Page page_new(Text *out, const Source *source) {
    return (Page){.out = out, .line_end = find_line_end(source), .is_blank = true};
}

void page_add(Page *page, const char *bytes, size_t length) {
    for (; page->written < page->column; page->written++) {
        text_add_char(page->out, ' ');
    }
    text_add_bytes(page->out, bytes, length);
    page->column += box_measure(bytes, length);
    page->written = page->column;
    page->is_blank = false;
}

void page_space(Page *page) {
    if (!page->is_blank) {
        page->column = page->written + 1;
    }
}

void page_end_line(Page *page) {
    text_add(page->out, page->line_end);
    page->column = page->written = 0;
    page->is_blank = true;
}

void page_break(Page *page, size_t indent) {
    if (!page->is_blank) {
        page_end_line(page);
    }
    page->column = indent;
}

void page_add_comment(Page *page, Span comment, size_t indent) {
    if (span_starts_line(comment)) {
        page_break(page, indent);
    }
    page_space(page);
    page_add(page, span_bytes(comment), span_length(span_trim_blanks(comment)));
    page_break(page, indent);
}
