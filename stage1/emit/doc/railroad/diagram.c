#include "emit/doc/railroad/diagram.h"

#include "emit/doc/railroad/draw.h"
#include "emit/doc/railroad/layout.h"
#include "emit/doc/railroad/translate.h"

enum {
    MARGIN = 6,
    LEAD = 18, // The rail at each end.
    DOT_RADIUS = 4,
};

// A full dot at the start, and a ring at the end.
static void draw_ends(Pen pen, const Track *track) {
    Point start = pen_at(pen, (Point){-LEAD, 0}).origin;
    Point end = pen_at(pen, (Point){track->width + LEAD, track->exit}).origin;
    PEN_RAIL(pen, {-LEAD, 0}, {0, 0});
    PEN_RAIL(pen, {track->width, track->exit}, {track->width + LEAD - DOT_RADIUS, track->exit});
    const char *dot = "<circle class=\"%s\" cx=\"%d\" cy=\"%d\" r=\"%d\"/>";
    text_add_format(&pen.canvas->labels, dot, "rr-start", start.x, start.y, DOT_RADIUS);
    text_add_format(&pen.canvas->labels, dot, "rr-end", end.x, end.y, DOT_RADIUS);
}

static void add_layer(Text *out, const char *opening, Text *content, const char *closing) {
    if (content->length > 0) {
        text_add_format(out, "%s%s%s", opening, text_string(content), closing);
    }
}

static const char *join_layers(Arena *arena, Canvas *canvas) {
    Text shapes = {.arena = arena};
    add_layer(&shapes, "<g class=\"rr-frames\">", &canvas->frames, "</g>");
    add_layer(&shapes, "<path class=\"rr-rails\" d=\"", &canvas->rails, "\"/>");
    add_layer(&shapes, "<path class=\"rr-arrows\" d=\"", &canvas->arrows, "\"/>");
    add_layer(&shapes, "", &canvas->labels, "");
    return text_string(&shapes);
}

Diagram diagram_draw(const Page *page, const Declaration *declaration, int room) {
    Text empty = {.arena = page->arena};
    Canvas canvas = {page, empty, empty, empty, empty};
    Track *track = translate_declaration(page, declaration);
    lay_out_track(track, room - 2 * (MARGIN + LEAD));
    Pen pen = {&canvas, {MARGIN + LEAD, MARGIN - track->top}, 1};
    draw_track(pen, track);
    draw_ends(pen, track);
    return (Diagram){.width = track->width + 2 * (MARGIN + LEAD),
                     .height = track->bottom - track->top + 2 * MARGIN,
                     .shapes = join_layers(page->arena, &canvas)};
}
