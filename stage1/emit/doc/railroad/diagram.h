// The railroad diagram of a production.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_DIAGRAM_H
#define PARSUNA_EMIT_DOC_RAILROAD_DIAGRAM_H

#include "emit/doc/page.h"

// The widths, in pixels, that diagrams are laid out for.
enum {
    DIAGRAM_WIDE = 760,
    DIAGRAM_NARROW = 360,
};

typedef struct Diagram {
    int width, height;
    const char *shapes; // The content of an `<svg>`, on one line.
} Diagram;

// It is wider than `room` only where nothing is left to wrap.
Diagram diagram_draw(const Page *page, const Declaration *declaration, int room);

#endif
