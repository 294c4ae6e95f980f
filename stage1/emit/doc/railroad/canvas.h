// The shapes of a diagram, as SVG.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_CANVAS_H
#define PARSUNA_EMIT_DOC_RAILROAD_CANVAS_H

#include "base/text.h"
#include "emit/doc/page.h"
#include "emit/doc/railroad/track.h"

// In the order in which they are painted.
typedef struct Canvas {
    const Page *page;
    Text frames; // Elements.
    Text rails;  // Path data.
    Text arrows; // Path data.
    Text labels; // Elements: boxes and captions.
} Canvas;

// Draws in the coordinates of one track. On the way back through a loop, its x axis points left.
typedef struct Pen {
    Canvas *canvas;
    Point origin;
    int direction; // 1 or -1.
} Pen;

// The pen whose origin is at `point`.
Pen pen_at(Pen pen, Point point);

// A rail through the points, with rounded corners. Each stretch is level or upright.
void pen_rail(Pen pen, const Point *points, size_t count);

#define PEN_RAIL(pen, ...)                                                                         \
    pen_rail((pen), (const Point[]){__VA_ARGS__}, COUNT_OF(((const Point[]){__VA_ARGS__})))

// An arrowhead on a level rail, pointing along the x axis if `heading` is 1, or against it if -1.
void pen_arrow(Pen pen, Point center, int heading);

// These take a pen at the track's entry.
void pen_box(Pen pen, const Track *box);
void pen_frame(Pen pen, const Track *frame);
void pen_caption(Pen pen, const Track *track, int top);

#endif
