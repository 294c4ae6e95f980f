#include "emit/doc/railroad/canvas.h"

#include "emit/doc/html.h"

enum {
    ARROW_SIZE = 4,
    BASELINE = 12, // From the top of a line.
    SQUARE_RADIUS = 4,
    ROUND_RADIUS = 12,
};

static const struct {
    const char *class;
    int radius;
} box_shapes[] = {
    [BOX_RULE] = {"rr-rule", SQUARE_RADIUS},      [BOX_TOKEN] = {"rr-token", ROUND_RADIUS},
    [BOX_LITERAL] = {"rr-literal", ROUND_RADIUS}, [BOX_CLASS] = {"rr-class", ROUND_RADIUS},
    [BOX_PROSE] = {"rr-prose", SQUARE_RADIUS},    [BOX_CUT] = {"rr-cut", SQUARE_RADIUS},
    [BOX_NOTE] = {"rr-note", SQUARE_RADIUS},
};

static Point on_canvas(Pen pen, Point point) {
    return (Point){pen.origin.x + pen.direction * point.x, pen.origin.y + point.y};
}

Pen pen_at(Pen pen, Point point) {
    return (Pen){pen.canvas, on_canvas(pen, point), pen.direction};
}

static int sign(int number) {
    return (number > 0) - (number < 0);
}

// One radius along the way between two points.
static Point step_between(Point from, Point to) {
    return (Point){sign(to.x - from.x) * TRACK_RADIUS, sign(to.y - from.y) * TRACK_RADIUS};
}

static void add_line(Text *path, Point heading, Point end) {
    text_add_format(path, heading.x ? "H%d" : "V%d", heading.x ? end.x : end.y);
}

static void add_corner(Text *path, Point from, Point corner, Point to) {
    Point in = step_between(from, corner);
    Point out = step_between(corner, to);
    bool is_clockwise = in.x * out.y > in.y * out.x;
    add_line(path, in, (Point){corner.x - in.x, corner.y - in.y});
    text_add_format(path, "a%d %d 0 0 %d %d %d", TRACK_RADIUS, TRACK_RADIUS, is_clockwise,
                    in.x + out.x, in.y + out.y);
}

void pen_rail(Pen pen, const Point *points, size_t count) {
    Text *path = &pen.canvas->rails;
    Point from = on_canvas(pen, points[0]);
    Point to = on_canvas(pen, points[1]);
    if (from.x == to.x && from.y == to.y) {
        return;
    }
    text_add_format(path, "M%d %d", from.x, from.y);
    for (size_t i = 2; i < count; i++) {
        Point next = on_canvas(pen, points[i]);
        add_corner(path, from, to, next);
        from = to;
        to = next;
    }
    add_line(path, step_between(from, to), to);
}

void pen_arrow(Pen pen, Point center, int heading) {
    Point tip = on_canvas(pen, (Point){center.x + heading * ARROW_SIZE, center.y});
    int length = 2 * ARROW_SIZE * heading * pen.direction;
    text_add_format(&pen.canvas->arrows, "M%d %dl%d %dv%dz", tip.x, tip.y, -length, -ARROW_SIZE,
                    2 * ARROW_SIZE);
}

static bool is_ascii(const char *text) {
    while (*text && (unsigned char)*text < 0x80) {
        text++;
    }
    return *text == '\0';
}

// Beyond ASCII the glyphs may come from any font, so the line is told how wide to be.
static void add_label_line(Canvas *canvas, const LabelLine *line, Point baseline) {
    Text *out = &canvas->labels;
    text_add_format(out, "<text x=\"%d\" y=\"%d\"", baseline.x, baseline.y);
    if (line->width > 0 && !is_ascii(phrase_text(line->phrase))) {
        text_add_format(out, " textLength=\"%d\" lengthAdjust=\"spacingAndGlyphs\"", line->width);
    }
    text_add_char(out, '>');
    for (size_t i = 0; i < line->phrase.runs.count; i++) {
        html_add_label(out, canvas->page, &line->phrase.runs.items[i]);
    }
    text_add(out, "</text>");
}

void pen_caption(Pen pen, const Track *track, int top) {
    Point baseline = on_canvas(pen, (Point){track->width / 2, top + BASELINE});
    for (size_t i = 0; i < track->label.lines.count; i++) {
        add_label_line(pen.canvas, &track->label.lines.items[i], baseline);
        baseline.y += LABEL_LINE_HEIGHT;
    }
}

static void add_outline(Text *out, Pen pen, const Track *track, int radius) {
    Point corner = on_canvas(pen, (Point){pen.direction > 0 ? 0 : track->width, track->top});
    text_add_format(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"/>", corner.x,
                    corner.y, track->width, track->bottom - track->top, radius);
}

void pen_frame(Pen pen, const Track *frame) {
    add_outline(&pen.canvas->frames, pen, frame, SQUARE_RADIUS);
    pen_caption(pen, frame, frame->top + TRACK_CLEARANCE / 2);
}

void pen_box(Pen pen, const Track *box) {
    Text *out = &pen.canvas->labels;
    bool is_link = html_open_link(out, pen.canvas->page, box->link);
    text_add_format(out, "<g class=\"rr-box %s\">", box_shapes[box->style].class);
    if (box->tooltip) {
        text_add_format(out, "<title>%s</title>", html_of_text(pen.canvas->page, box->tooltip));
    }
    add_outline(out, pen, box, box_shapes[box->style].radius);
    pen_caption(pen, box, -box->label.height / 2);
    text_add(out, is_link ? "</g></a>" : "</g>");
}
