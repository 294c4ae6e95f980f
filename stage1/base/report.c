#include "base/report.h"

#include "base/display.h"
#include "base/excerpt.h"
#include "base/paint.h"
#include "base/report_json.h"

enum {
    MIN_GUTTER_WIDTH = 4,
    FLUSH_SIZE = 32 * 1024,
};

static const char *const severity_paints[] = {
    [SEVERITY_ERROR] = PAINT_BOLD_RED,
    [SEVERITY_WARNING] = PAINT_BOLD_YELLOW,
    [SEVERITY_NOTE] = PAINT_BOLD_GREEN,
    [SEVERITY_HELP] = PAINT_BOLD_CYAN,
};

typedef struct Painter {
    Text *out;
    Locators *locators;
    bool has_color;
    int gutter_width; // Of the latest excerpt, so that what follows lines up with it.
} Painter;

static void end_line(Painter *painter) {
    paint(painter->out, painter->has_color, PAINT_NONE);
    text_add_char(painter->out, '\n');
}

static void add_message(Painter *painter, Remark remark) {
    paint(painter->out, painter->has_color, severity_paints[remark.severity]);
    text_add_format(painter->out, "%s: ", severity_name(remark.severity));
    bool is_main = remark.severity == SEVERITY_ERROR || remark.severity == SEVERITY_WARNING;
    paint(painter->out, painter->has_color, is_main ? PAINT_BOLD : PAINT_NONE);
    display_add_string(painter->out, remark.message);
    end_line(painter);
}

static void add_gutter(Painter *painter, char sign) {
    paint(painter->out, painter->has_color, PAINT_BOLD_BLUE);
    text_add_format(painter->out, " %*s %c ", painter->gutter_width, "", sign);
}

static void add_carets(Painter *painter, Carets carets, Severity severity) {
    add_gutter(painter, '|');
    text_add_format(painter->out, "%*s", (int)carets.indent, "");
    paint(painter->out, painter->has_color, severity_paints[severity]);
    for (size_t i = 0; i < carets.width; i++) {
        text_add_char(painter->out, '^');
    }
    end_line(painter);
}

static void add_excerpt(Painter *painter, Remark remark, Location start) {
    int digits = snprintf(NULL, 0, "%zu", start.line);
    painter->gutter_width = MAX_OF(digits, MIN_GUTTER_WIDTH);
    paint(painter->out, painter->has_color, PAINT_BOLD_BLUE);
    text_add_format(painter->out, " %*zu | ", painter->gutter_width, start.line);
    paint(painter->out, painter->has_color, PAINT_NONE);
    Carets carets = excerpt_add(painter->out, remark.span, start);
    text_add_char(painter->out, '\n');
    add_carets(painter, carets, remark.severity);
}

Location report_add_place(Text *out, Locators *locators, Span span) {
    Location start = locators_find(locators, span.source, span.start);
    display_add_string(out, span.source->path);
    text_add_format(out, ":%zu:%zu", start.line, start.column);
    return start;
}

static void add_placed(Painter *painter, Remark remark) {
    paint(painter->out, painter->has_color, PAINT_BOLD);
    Location start = report_add_place(painter->out, painter->locators, remark.span);
    text_add(painter->out, ": ");
    add_message(painter, remark);
    add_excerpt(painter, remark, start);
}

static void add_headline(Painter *painter, const Diagnostic *diagnostic) {
    Remark headline = {diagnostic->severity, diagnostic->span, diagnostic->message};
    if (headline.span.source) {
        add_placed(painter, headline);
        return;
    }
    paint(painter->out, painter->has_color, PAINT_BOLD);
    text_add(painter->out, "parsuna: ");
    add_message(painter, headline);
}

static void add_remark(Painter *painter, Remark remark) {
    if (remark.span.source) {
        add_placed(painter, remark);
        return;
    }
    add_gutter(painter, '=');
    add_message(painter, remark);
}

void report_add(Text *out, Locators *locators, const Diagnostic *diagnostic, ReportStyle style) {
    if (style == REPORT_JSON) {
        report_add_json(out, locators, diagnostic);
        return;
    }
    Painter painter = {out, locators, style == REPORT_COLOR, MIN_GUTTER_WIDTH};
    add_headline(&painter, diagnostic);
    for (size_t i = 0; i < diagnostic->remarks.count; i++) {
        add_remark(&painter, diagnostic->remarks.items[i]);
    }
}

void report_print(FILE *stream, const Diagnostics *diagnostics, ReportStyle style) {
    Arena scratch = {0};
    Locators locators = {.arena = &scratch};
    Text out = {.arena = &scratch};
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        report_add(&out, &locators, diagnostics->list.items[i], style);
        if (out.length >= FLUSH_SIZE || i + 1 == diagnostics->list.count) {
            text_write(&out, stream);
            out.length = 0;
        }
    }
    arena_free(&scratch);
}
